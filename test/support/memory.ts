import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { scratchFolder } from "./repo.ts";

// The system's own high-water mark is inherited from the parent, so the process samples itself.
const PROBE = `
import { writeFileSync } from "node:fs";
let peak = 0;
const sample = () => (peak = Math.max(peak, process.memoryUsage.rss()));
setInterval(sample, 5).unref();
process.on("exit", () => writeFileSync(new URL("peak", import.meta.url), String(sample())));
`;

/** With `env`, Node has a heap of 128 MiB. Buffers lie outside it, so `peakMiB()` tells the whole use afterwards. */
export function memoryCap() {
  const folder = scratchFolder();
  const probe = path.join(folder, "probe.mjs");
  writeFileSync(probe, PROBE);
  return {
    env: { NODE_OPTIONS: `--max-old-space-size=128 --import=${pathToFileURL(probe)}` },
    peakMiB: () => Number(readFileSync(path.join(folder, "peak"), "utf8")) / 2 ** 20,
  };
}
