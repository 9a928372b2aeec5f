import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

/** Every path below a folder, with the content of each file, for showing that nothing changed. */
export function snapshot(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).map((entry) => {
    const file = path.join(entry.parentPath, entry.name);
    return [path.relative(folder, file), entry.isFile() ? readFileSync(file, "latin1") : null];
  });
  return Object.fromEntries(entries);
}
