import { readFileSync } from "node:fs";
import path from "node:path";
import { build, type Metafile, type Plugin } from "esbuild";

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

// CommonJS dependencies call require() for Node's own modules, and an ES module has none.
const REQUIRE = 'import { createRequire } from "node:module";\nconst require = createRequire(import.meta.url);\n';

/** Each file's text by its name in dist/, and the source files that went into them. */
export async function bundleCode(root: string): Promise<{ code: Map<string, string>; inputs: string[] }> {
  const { version } = JSON.parse(readFileSync(path.join(root, "package.json"), "utf8"));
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
    define: { PYVER_VERSION: JSON.stringify(version) },
    metafile: true,
    write: false,
    plugins: [dropUnusedToolkit],
  });
  const names = stableNames(metafile);
  const rename = (text: string): string => text.replace(/[A-Z0-9]{8}\.js/g, (hashed) => names.get(hashed) ?? hashed);
  const code = outputFiles.map(({ path: file, text }): [string, string] => [
    rename(path.relative(path.join(root, "dist"), file)),
    (text.includes("var __require =") ? REQUIRE : "") + rename(text),
  ]);
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs));
  return { code: new Map(code), inputs };
}
