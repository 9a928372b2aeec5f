import path from "node:path";
import type { Problem } from "../../../errors.ts";
import type { Backend } from "../../../project/build-system.ts";
import { isInside, slashPath } from "../../../project/checkout.ts";
import type { Project } from "../../../project/project.ts";
import { Table } from "../../../project/table.ts";
import type { TextFile } from "../../../project/text.ts";
import { parseToml } from "../../../project/toml.ts";
import { tagMatcher } from "../../../vcs/git/globs.ts";

const KEYS = ["build-constraint-dependencies", "config-settings", "extra-build-dependencies"];

/** The `config-settings` with which a backend changes the version, as they look when written `key=value`. */
const VERSION_SETTINGS: Partial<Record<Backend, RegExp>> = {
  setuptools: /^--(?:build|global)-option=.*\begg_info\b.* (?:--tag-|--no-date|-[bdD])/s,
  poetry: /^local-version=./,
  "scikit-build-core": /^(?:skbuild\.)?metadata\.version\b/,
  maturin: /^(?:maturin\.)?build-args=(?:.* )?(?:--manifest-path|-m)\b/s,
};

interface Level {
  readonly folder: string;
  readonly uvToml: TextFile | undefined;
  readonly pyproject: TextFile | undefined;
}

/**
 * The settings of uv that bear on a build. uv starts at the workspace's root, or at a project that is in none, and
 * goes up to the first folder with a uv.toml or a `[tool.uv]`. It reads that one alone, and prefers the uv.toml.
 */
export function uvBuildSettings(project: Project): Table {
  const levels = levelsAbove(project);
  const files = levels.flatMap(({ uvToml, pyproject }) => [uvToml, pyproject]);
  if (files.some((file) => KEYS.some((key) => file?.text.includes(key)))) {
    for (const { uvToml, pyproject } of levels.slice(workspaceLevel(project, levels))) {
      const table = uvToml ? parseToml(uvToml).root : toolUv(pyproject);
      if (table.exists) return table.pick(KEYS);
    }
  }
  return Table.at({}, undefined);
}

function levelsAbove({ folder: start, files, document }: Project): Level[] {
  const levels: Level[] = [];
  for (let folder = start; isInside(files.root, folder); folder = path.dirname(folder)) {
    const pyproject = folder === start ? document?.file : files.tryRead(path.join(folder, "pyproject.toml"));
    levels.push({ folder, pyproject, uvToml: files.tryRead(path.join(folder, "uv.toml")) });
    if (folder === files.root) break;
  }
  return levels;
}

function toolUv(pyproject: TextFile | undefined): Table {
  return pyproject ? parseToml(pyproject).root.table("tool", "uv") : Table.at({}, undefined);
}

/** Only the nearest pyproject.toml above a project can be the root of its workspace. */
function workspaceLevel(project: Project, levels: readonly Level[]): number {
  const index = levels.findIndex(({ pyproject }, at) => at > 0 && pyproject);
  const root = levels[index];
  if (!root || project.pyproject.table("tool", "uv", "workspace").exists) return 0;
  const workspace = toolUv(root.pyproject).table("workspace");
  const member = slashPath(root.folder, project.folder);
  const [match = [], exclude] = ["members", "exclude"].map((key) =>
    workspace.strings(key)?.map((glob) => path.posix.join(glob, ".").replace(/\/$/, "")),
  );
  return match.length > 0 && tagMatcher({ match, exclude })(member) ? index : 0;
}

/** Only uv passes these settings on, so the version depends on the program that builds. */
export function changedByConfigSettings({ buildSystem }: Project, uv: Table): Problem | undefined {
  const settings = uv.table("config-settings");
  const written = (key: string): string => `${key}=${[settings.get(key)].flat().join(" ")}`;
  const key = settings.keys().find((each) => VERSION_SETTINGS[buildSystem.backend]?.test(written(each)));
  if (key === undefined) return undefined;
  return {
    message: "uv passes this setting to the backend, which then builds another version than the project declares.",
    remedy: "Remove it, and declare the whole version in the project's own settings.",
    ...settings.origin(key),
  };
}
