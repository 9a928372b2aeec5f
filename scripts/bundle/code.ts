import { readFileSync } from "node:fs";
import path from "node:path";
import { rolldown } from "rolldown";
import { deferGlobs, requireFs } from "./start-up.ts";
import { leanToolkit } from "./toolkit.ts";

const posix = (file: string): string => file.replaceAll("\\", "/");

/**
 * Each file costs about a millisecond to load, so what most runs need together lies together.
 * A group takes its modules and all that they import, unless an earlier group has it.
 */
const GROUPS: Record<string, readonly string[]> = {
  core: [
    "flow/run",
    "present/text",
    "present/overview",
    "present/effects",
    "present/outcome",
    "flow/plan/draft",
    "settings/inputs",
  ],
  release: ["flow/plan/increments", "flow/plan/release", "flow/apply/handlers"],
  patterns: ["python/regex/index"],
  "tag-tools": [
    "project/core-metadata",
    "python/datetime",
    "python/format",
    "sources/shared/backends/backend-plugin",
    "sources/shared/history/build-moment",
    "sources/shared/history/git-archival",
    "sources/tools/hatch/build-hooks",
    "sources/shared/history/mercurial-tags",
    "sources/shared/backends/setuptools-plugin",
    "sources/shared/history/short-branch",
    "sources/source",
    "sources/shared/history/tag-prefix",
    "sources/shared/history/dirtied",
  ],
  "setuptools-config": [
    "sources/tools/setuptools/plugins",
    "sources/tools/setuptools/setup-cfg",
    "sources/tools/setuptools/setup-py",
  ],
  "as-built": ["sources/tools/hooks/as-built"],
  "setuptools-literal": [
    "sources/tools/setuptools/index",
    "sources/tools/setuptools/as-built",
    "sources/shared/python/index",
  ],
  "file-tools": ["sources/tools/hatch/regex", "sources/tools/pdm/file"],
  dunamai: ["sources/tools/dunamai/index"],
  "setuptools-scm": ["sources/tools/setuptools-scm/index"],
  versioningit: ["sources/tools/versioningit/index"],
};

/** Each file's text by its name in dist/, and the source files that went into them. */
export async function bundleCode(root: string): Promise<{ code: Map<string, string>; inputs: string[] }> {
  const { version } = JSON.parse(readFileSync(path.join(root, "package.json"), "utf8"));
  const relative = (id: string): string => posix(path.relative(root, id));
  const slug = (id: string): string =>
    relative(id)
      .replace(/^(src|node_modules)\/@?|(\/index)?\.\w+$/g, "")
      .replace(/\W+/g, "-");
  const inputs: string[] = [];
  const bundle = await rolldown({
    cwd: root,
    input: { action: "src/action/main.ts", cli: "src/cli/main.ts", index: "src/index.ts" },
    platform: "node",
    preserveEntrySignatures: "allow-extension",
    transform: { target: "node20", define: { PYVER_VERSION: JSON.stringify(version) } },
    plugins: [leanToolkit, deferGlobs(root, inputs)],
  });
  const { output } = await bundle.generate({
    format: "esm",
    comments: false,
    minifyInternalExports: false,
    // Names without hashes keep the diffs of dist/ small.
    chunkFileNames: ({ name, facadeModuleId }) => `chunks/${facadeModuleId ? slug(facadeModuleId) : name}.js`,
    codeSplitting: {
      groups: Object.entries(GROUPS).map(([name, modules], index, all) => ({
        name,
        test: (id: string) => modules.some((module) => relative(id) === `src/${module}.ts`),
        priority: all.length - index,
      })),
    },
  });
  const chunks = output.filter((file) => file.type === "chunk");
  return {
    code: new Map(
      output.map((file) => [file.fileName, file.type === "chunk" ? requireFs(file.code) : String(file.source)]),
    ),
    inputs: [...inputs, ...chunks.flatMap(({ moduleIds }) => moduleIds)].filter(path.isAbsolute).map(relative),
  };
}
