import { importHistory } from "../test/support/git-history.ts";
import {
  dunamaiProject,
  hatchFileProject,
  scmProject,
  staticProject,
  versioningitProject,
} from "../test/support/projects.ts";
import { Repo } from "../test/support/repo.ts";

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

/** A uv workspace of static, uv-dynamic-versioning and setuptools-scm members, each with tags of its own. */
export function workspaceRepository(folder, size) {
  const names = Array.from({ length: size }, (_, index) => `p${index}`);
  const kinds = [
    (name) => dunamaiProject({ name, settings: `pattern-prefix = "${name}-"` }),
    (name) => scmProject({ name, settings: `root = "../.."\ntag.prefix = "${name}-"` }),
    (name) => staticProject("99.0.0", { name, extra: '[tool.pyver]\ntag-format = "{name}-v{version}"' }),
  ];
  const tagNames = (release) =>
    names.filter((_, index) => index % 10 === release % 10).map((name) => `${name}-${versionAt(release)}`);
  return repository(folder, history(999, true, tagNames), {
    "pyproject.toml": '[tool.uv.workspace]\nmembers = ["packages/*"]\n',
    ...Object.fromEntries(names.map((name, index) => [`packages/${name}/pyproject.toml`, kinds[index % 3](name)])),
  });
}
