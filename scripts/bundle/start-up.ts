import { type Plugin, rolldown } from "rolldown";

/** The library is one function, which only a workspace or a check of built files calls. */
const DEFERRED = "picomatch";

/** Keeps it in a file of its own, which the first call loads. `await import()` would make all its callers async. */
export function deferGlobs(root: string, inputs: string[]): Plugin {
  const stub = `\0deferred:${DEFERRED}`;
  return {
    name: "defer-globs",
    resolveId: (name) => (name === DEFERRED ? stub : undefined),
    load: (id) =>
      id === stub
        ? `import { createRequire } from "node:module";
export default (...args) => createRequire(import.meta.url)("../chunks/${DEFERRED}.cjs")(...args);`
        : undefined,
    async generateBundle() {
      const library = await rolldown({ cwd: root, input: DEFERRED, platform: "node" });
      const [chunk] = (await library.generate({ format: "cjs", comments: false })).output;
      inputs.push(...chunk.moduleIds);
      this.emitFile({ type: "asset", fileName: `chunks/${DEFERRED}.cjs`, source: chunk.code });
    },
  };
}

/** Importing node:fs reads every one of its exports, which loads its promises and streams. Requiring it does not. */
export function requireFs(code: string): string {
  const imports = /^import (?:\* as )?([\w$]+)?(?:, )?(\{.*\})? from "(?:node:)?fs";\n/gm;
  const bindings = [...code.matchAll(imports)].flatMap(([, whole, names]) => [whole, names?.replaceAll(" as ", ": ")]);
  const lines = bindings.filter(Boolean).map((binding) => `const ${binding} = requireBuiltIn("node:fs");\n`);
  if (lines.length === 0) return code;
  const start = `import { createRequire as createBuiltInRequire } from "node:module";
const requireBuiltIn = createBuiltInRequire(import.meta.url);\n`;
  return code.replace(imports, "").replace(/^(#!.*\n)?/, (shebang) => shebang + start + lines.join(""));
}
