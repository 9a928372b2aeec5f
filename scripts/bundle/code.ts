import { readFileSync } from "node:fs";
import path from "node:path";
import { type Plugin, rolldown } from "rolldown";

const posix = (file: string): string => file.replaceAll("\\", "/");

/**
 * For functions that the action never calls, @actions/core imports an HTTP client and a process runner, and it loads
 * node:crypto only to name a delimiter. Together they would double the time of a run. The delimiter needs no strong
 * randomness, because the toolkit refuses a value that contains it.
 */
const TOOLKIT_STAND_INS: Record<string, string> = {
  "./oidc-utils.js": "export const OidcClient = undefined;",
  "./platform.js": "export {};",
  "./summary.js": "export const summary = undefined, markdownSummary = undefined;",
  crypto: "export const randomUUID = () => [0, 1].map(() => Math.random().toString(36).slice(2)).join('-');",
};

const leanToolkit: Plugin = {
  name: "lean-toolkit",
  resolveId: (name, importer = "") =>
    posix(importer).includes("/@actions/core/") && name in TOOLKIT_STAND_INS ? `\0toolkit:${name}` : undefined,
  load: (id) => TOOLKIT_STAND_INS[/^\0toolkit:(.*)/.exec(id)?.[1] ?? ""],
};

/** Each file costs about a millisecond to load, so what most runs need together lies together. */
const GROUPS = [
  { name: "core", test: /src\/(flow\/run|present\/\w+|settings\/inputs)\.ts$/ },
  { name: "patterns", test: /src\/python\/regex\/index\.ts$/ },
  { name: "formats", test: /src\/python\/(format|datetime)\.ts$/ },
  {
    name: "tag-tools",
    test: /src\/(version\/specifier|project\/core-metadata|sources\/(source|git-archival|tag-prefix|setuptools-plugin|build-moment|short-branch|mercurial-tags|hatch\/build-hooks))\.ts$/,
  },
  { name: "setuptools-config", test: /src\/sources\/setuptools\/(plugins|setup-cfg|setup-py)\.ts$/ },
  { name: "setuptools-literal", test: /src\/sources\/(setuptools\/index|python-module)\.ts$/ },
  { name: "dunamai", test: /src\/sources\/dunamai\/index\.ts$/ },
  { name: "file-tools", test: /src\/sources\/(hatch\/regex|pdm\/file)\.ts$/ },
];

/** Each file's text by its name in dist/, and the source files that went into them. */
export async function bundleCode(root: string): Promise<{ code: Map<string, string>; inputs: string[] }> {
  const { version } = JSON.parse(readFileSync(path.join(root, "package.json"), "utf8"));
  const relative = (id: string): string => posix(path.relative(root, id));
  const slug = (id: string): string =>
    relative(id)
      .replace(/^(src|node_modules)\/@?|(\/index)?\.\w+$/g, "")
      .replace(/\W+/g, "-");
  const bundle = await rolldown({
    cwd: root,
    input: { action: "src/action/main.ts", cli: "src/cli/main.ts", index: "src/index.ts" },
    platform: "node",
    preserveEntrySignatures: "allow-extension",
    transform: { target: "node20", define: { PYVER_VERSION: JSON.stringify(version) } },
    plugins: [leanToolkit],
  });
  const { output } = await bundle.generate({
    format: "esm",
    comments: false,
    minifyInternalExports: false,
    // Names without hashes keep the diffs of dist/ small.
    chunkFileNames: ({ name, facadeModuleId }) => `chunks/${facadeModuleId ? slug(facadeModuleId) : name}.js`,
    codeSplitting: {
      groups: GROUPS.map(({ name, test }, index) => ({
        name,
        test: (id) => test.test(posix(id)),
        priority: GROUPS.length - index,
      })),
    },
  });
  const chunks = output.filter((file) => file.type === "chunk");
  return {
    code: new Map(chunks.map(({ fileName, code }) => [fileName, code])),
    inputs: chunks.flatMap(({ moduleIds }) => moduleIds.filter(path.isAbsolute).map(relative)),
  };
}
