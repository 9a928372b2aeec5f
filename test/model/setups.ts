// The kinds of project, each with the options of its release workflow.
import {
  dunamaiProject,
  hatchFileProject,
  scmProject,
  staticProject,
  versioningitProject,
} from "../support/projects.ts";

/** `file` holds the version; without one it comes from tags. `declare` gives the files for a version. */
const STATIC = { file: "pyproject.toml", declare: (version) => ({ "pyproject.toml": staticProject(version) }) };
const MODULE = {
  file: "demo/__init__.py",
  declare: (version) => ({ "pyproject.toml": hatchFileProject(), "demo/__init__.py": `__version__ = "${version}"\n` }),
};
const fromTags = (text) => ({ declare: () => ({ "pyproject.toml": text, "demo/__init__.py": "" }) });
const TAG_TOOLS = [fromTags(scmProject()), fromTags(dunamaiProject()), fromTags(versioningitProject())];

const member = (name) => ({
  name,
  folder: `packages/${name}`,
  prefix: `${name}-v`,
  file: `packages/${name}/pyproject.toml`,
  declare: (version) => ({
    "pyproject.toml": '[tool.uv.workspace]\nmembers = ["packages/*"]\n',
    [`packages/${name}/pyproject.toml`]: staticProject(version, { name }),
  }),
});

const alone = (source) => [{ name: "demo", folder: ".", prefix: "v", ...source }];
const MEMBERS = { projects: ["workspace"], tagFormat: "{name}-v{version}" };
const CHANGELOG = { changelog: "CHANGELOG.md" };

/** Each gives `[projects, options]`. Every workflow also has `create-tag`. */
export const SETUPS = {
  "a version raised by hand": (random) => [alone(random.pick([STATIC, MODULE])), {}],
  "tags and an increment": (random) => [
    alone(random.pick(TAG_TOOLS)),
    { increment: random.pick(["auto", "auto", "patch"]) },
  ],
  "a file and a commit": (random) => [
    alone(random.pick([STATIC, MODULE])),
    { increment: random.pick(["auto", "auto", "patch"]), createCommit: true },
  ],
  "tags and a commit": (random) => [
    alone(random.pick(TAG_TOOLS)),
    { increment: "auto", createCommit: true, ...CHANGELOG },
  ],
  "a file and a pull request": (random) => [
    alone(random.pick([STATIC, MODULE])),
    { increment: "auto", createPullRequest: true },
  ],
  "tags and a pull request": (random) => [
    alone(random.pick(TAG_TOOLS)),
    { increment: "auto", createPullRequest: true, ...CHANGELOG },
  ],
  "a workspace": (random) => [
    [member("a"), member("b")],
    { increment: "auto", ...MEMBERS, [random.pick(["createCommit", "createPullRequest"])]: true },
  ],
};
