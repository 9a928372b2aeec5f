import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

/** The declarations that index.d.ts reaches. The rest describe internals, and would need Node's types. */
export function declarations(root: string): Map<string, string> {
  const emitted = mkdtempSync(path.join(tmpdir(), "pyver-types-"));
  try {
    const flags = ["--noEmit", "false", "--noCheck", "--declaration", "--emitDeclarationOnly", "--outDir", emitted];
    execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", ...flags], { cwd: root, stdio: "inherit" });
    const files = new Map<string, string>();
    const reached = new Set(["index"]);
    for (const module of reached) {
      const text = readFileSync(path.join(emitted, `${module}.d.ts`), "utf8").replaceAll("\r\n", "\n");
      for (const [, target] of text.matchAll(/"(\.[^"]*)\.ts"/g)) reached.add(path.posix.join(module, "..", target));
      files.set(`types/${module}.d.ts`, text.replace(/"(\.[^"]*)\.ts"/g, '"$1.js"'));
    }
    return files;
  } finally {
    rmSync(emitted, { recursive: true, force: true });
  }
}
