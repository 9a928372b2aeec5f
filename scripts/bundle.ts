// Builds dist/ from src/: the code, the library's declarations and the licences of what is bundled.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { bundleCode } from "./bundle/code.ts";
import { declarations } from "./bundle/declarations.ts";
import { licences } from "./bundle/licences.ts";

const root = path.resolve(import.meta.dirname, "..");
const { code, inputs } = await bundleCode(root);
const files = new Map([...code, ...declarations(root), ["licenses.txt", licences(root, inputs)]]);

const dist = path.join(root, "dist");
rmSync(dist, { recursive: true, force: true });
for (const [name, text] of files) {
  mkdirSync(path.dirname(path.join(dist, name)), { recursive: true });
  writeFileSync(path.join(dist, name), text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
}
