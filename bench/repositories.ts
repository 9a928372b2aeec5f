import { importHistory } from "../test/support/git-history.ts";
import {
  dunamaiProject,
  hatchFileProject,
  scmProject,
  staticProject,
  versioningitProject,
} from "../test/support/projects.ts";
import { Repo } from "../test/support/repo.ts";
import { editedRepository } from "./edited-history.ts";

const TAG_EVERY = 20;

/** With merges, every fifth commit joins a side branch of two commits. HEAD ends up a few commits past a tag. */
function history(count, hasMerges, tagNames) {
  const parentsOf = (at) => {
    if (at === 0) return [];
    if (!hasMerges) return [at - 1];
    return [[at - 3, at - 1], [at - 1], [at - 1], [at - 3], [at - 1]][at % 5];
  };
  return Array.from({ length: count }, (_, at) => ({
    parents: parentsOf(at),
    date: at * 60,
    tags: at % TAG_EVERY === 15 ? tagNames(Math.floor(at / TAG_EVERY)).map((name) => ({ name, date: at * 60 })) : [],
  }));
}

/** Packed like a fresh clone, and with no commit-graph, since actions/checkout writes none. */
function repository(folder, commits, files) {
  const repo = importHistory(commits, new Repo(folder)).commit("Add the projects", files);
  repo.git("pack-refs", "--all");
  return repo;
}

const versionAt = (release) => `v${Math.floor(release / 100)}.${release % 100}.0`;

/** One project for each tool, in a folder named after it. */
export function taggedRepository(folder, count, hasMerges) {
  return repository(
    folder,
    history(count - 1, hasMerges, (release) => [versionAt(release)]),
    {
      "static/pyproject.toml": staticProject("99.0.0"),
      "file/pyproject.toml": hatchFileProject(),
      "file/demo/__init__.py": '"""A demo."""\n\n__version__ = "99.0.0"\n',
      "dunamai/pyproject.toml": dunamaiProject(),
      "setuptools-scm/pyproject.toml": scmProject({ settings: 'root = ".."' }),
      "versioningit/pyproject.toml": versioningitProject(),
    },
  );
}

/** A project of 500 modules that people have worked on, with a release every 100 commits. It is served like a host's. */
export function realisticRepository(folder, count) {
  const repo = editedRepository(folder, {
    count,
    fixed: { "pyproject.toml": versioningitProject() },
    sources: Array.from({ length: 500 }, (_, at) => `${["src/demo", "tests"][at % 2]}/part${at % 13}/module${at}.py`),
    linesPerFile: 300,
    tagsAt: (at) => (at % 100 === 60 ? [versionAt(Math.floor(at / 100))] : []),
  });
  repo.git("repack", "-qad", "--write-bitmap-index");
  return repo;
}

const MEMBERS = [
  (name) => dunamaiProject({ name, settings: `pattern-prefix = "${name}-"` }),
  (name) => scmProject({ name, settings: `root = "../.."\ntag.prefix = "${name}-"` }),
  (name) => staticProject("99.0.0", { name, extra: '[tool.pyver]\ntag-format = "{name}-v{version}"' }),
];

const memberNames = (size) => Array.from({ length: size }, (_, index) => `p${index}`);

/** A uv workspace of static, uv-dynamic-versioning and setuptools-scm members. */
function workspaceFiles(names) {
  return {
    "pyproject.toml": '[tool.uv.workspace]\nmembers = ["packages/*"]\n',
    ...Object.fromEntries(names.map((name, index) => [`packages/${name}/pyproject.toml`, MEMBERS[index % 3](name)])),
  };
}

/** Each member has tags of its own. */
export function workspaceRepository(folder, size) {
  const names = memberNames(size);
  const tagNames = (release) =>
    names.filter((_, index) => index % 10 === release % 10).map((name) => `${name}-${versionAt(release)}`);
  return repository(folder, history(999, true, tagNames), workspaceFiles(names));
}

/** Conventional commits change the members' folders, and each member was last released at a commit of its own. */
export function busyWorkspaceRepository(folder, size, count) {
  const names = memberNames(size);
  const releasedAt = (index) => Math.floor((index * count) / size);
  return editedRepository(folder, {
    count,
    fixed: workspaceFiles(names),
    sources: names.map((name) => `packages/${name}/${name}/__init__.py`),
    linesPerFile: 20,
    tagsAt: (at) => names.filter((_, index) => releasedAt(index) === at).map((name) => `${name}-v99.0.0`),
  });
}
