import type { Plugin } from "rolldown";

/**
 * For functions that the action never calls, @actions/core imports an HTTP client and a process runner, which would
 * double the time of a run. These modules of it are left out; the names are what each exports.
 */
const LEFT_OUT: Record<string, readonly string[]> = {
  "./oidc-utils.js": ["OidcClient"],
  "./platform.js": ["platform", "arch", "isWindows", "isMacOS", "isLinux", "getDetails"],
  "./summary.js": ["summary", "markdownSummary"],
};

/** It loads node:crypto only for the delimiters of outputs. The system gives the same randomness, where it has the file. */
const CRYPTO = `import { closeSync, existsSync, openSync, readSync } from "node:fs";
export function randomUUID() {
  if (process.platform === "win32" || !existsSync("/dev/urandom")) return globalThis.crypto.randomUUID();
  const bytes = Buffer.alloc(16);
  const source = openSync("/dev/urandom", "r");
  readSync(source, bytes);
  closeSync(source);
  return bytes.toString("hex");
}`;

/** Each left-out name becomes a marker, which tree shaking removes unless the source uses that name. */
export const leanToolkit: Plugin = {
  name: "lean-toolkit",
  resolveId: (name, importer = "") =>
    /[\\/]@actions[\\/]core[\\/]/.test(importer) && (name in LEFT_OUT || name === "crypto")
      ? `\0toolkit:${name}`
      : undefined,
  load: (id) =>
    id === "\0toolkit:crypto"
      ? CRYPTO
      : LEFT_OUT[/^\0toolkit:(.*)/.exec(id)?.[1] ?? ""]
          ?.map((name) => `export const ${name} = ["LEFT_OUT_${name}"];`)
          .join("\n"),
  renderChunk(code) {
    const [, used] = /LEFT_OUT_(\w+)/.exec(code) ?? [];
    if (used) this.error(`The source uses ${used} of @actions/core, which scripts/bundle/toolkit.ts leaves out.`);
  },
};
