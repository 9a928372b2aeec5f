// Builds dist/ from src/.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { build, type Metafile, type Plugin } from "esbuild";

const root = path.resolve(import.meta.dirname, "..");

// @actions/core imports an HTTP client and a process runner for functions that the action never calls.
const dropUnusedToolkit: Plugin = {
  name: "drop-unused-toolkit",
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/(oidc-utils|platform)\.js$/ }, ({ importer, path: file }) =>
      importer.includes(path.join("@actions", "core"))
        ? { path: path.resolve(importer, "..", file), sideEffects: false }
        : undefined,
    );
    bundler.onResolve({ filter: /^@actions\/(http-client|exec)/ }, ({ importer, path: name }) =>
      importer.includes(path.join("@actions", "core")) ? { path: name, external: true, sideEffects: false } : undefined,
    );
  },
};

/** Names chunks after their content's source, because names made of hashes would change with every commit. */
function stableNames(metafile: Metafile): Map<string, string> {
  const names = new Map<string, string>();
  const chunks = Object.entries(metafile.outputs).filter(([file]) => file.startsWith("dist/chunks/"));
  for (const [file, { entryPoint, inputs }] of chunks) {
    const source = entryPoint ?? Object.keys(inputs).at(-1) ?? "runtime";
    const slug = source.replace(/^(src|node_modules)\/@?|(\/index)?\.\w+$/g, "").replace(/\W+/g, "-");
    let name = `${slug}.js`;
    for (let n = 2; [...names.values()].includes(name); n++) name = `${slug}-${n}.js`;
    names.set(path.basename(file), name);
  }
  return names;
}

const { outputFiles, metafile } = await build({
  absWorkingDir: root,
  entryPoints: { action: "src/action/main.ts", cli: "src/cli/main.ts", index: "src/index.ts" },
  outdir: "dist",
  chunkNames: "chunks/[hash]",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  metafile: true,
  write: false,
  plugins: [dropUnusedToolkit],
});

const names = stableNames(metafile);
const rename = (text: string): string => text.replace(/[A-Z0-9]{8}\.js/g, (hashed) => names.get(hashed) ?? hashed);
// CommonJS dependencies call require() for Node's own modules, and an ES module has none.
const REQUIRE = 'import { createRequire } from "node:module";\nconst require = createRequire(import.meta.url);\n';

rmSync(path.join(root, "dist"), { recursive: true, force: true });
for (const { path: file, text } of outputFiles) {
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(rename(file), (text.includes("var __require =") ? REQUIRE : "") + rename(text));
}
