import { pyproject } from "../../../differential/generator.ts";
import { Repo } from "../../../support/repo.ts";

export function setuptoolsFiles(options, { specifier = "", tool = {}, ...rest } = {}) {
  const system = { requires: ["setuptools", `setuptools-scm${specifier}`], backend: "setuptools.build_meta" };
  const tools = { setuptools: { packages: ["demo"] }, setuptools_scm: options, ...tool };
  return { "pyproject.toml": pyproject({ ...system, tool: tools, ...rest }), "demo/__init__.py": "" };
}

export function hatchFiles(version = {}, build = undefined) {
  const tool = { hatch: { version: { source: "vcs", ...version }, build } };
  const text = pyproject({ requires: ["hatchling", "hatch-vcs"], backend: "hatchling.build", tool });
  return { "pyproject.toml": text, "demo/__init__.py": "" };
}

export function scikitBuildFiles(options = undefined) {
  const metadata = { version: { provider: "scikit_build_core.metadata.setuptools_scm" } };
  const tool = { "scikit-build": { wheel: { cmake: false }, metadata }, setuptools_scm: options };
  const system = { requires: ["scikit-build-core", "setuptools-scm"], backend: "scikit_build_core.build" };
  return { "pyproject.toml": pyproject({ ...system, tool }), "demo/__init__.py": "" };
}

export function flitFiles(options) {
  const system = { requires: ["flit_scm"], backend: "flit_scm:buildapi" };
  return { "pyproject.toml": pyproject({ ...system, tool: { setuptools_scm: options } }) };
}

/** A history in words: `+` is a commit, `@name` a branch, `*` an uncommitted edit and anything else a tag. */
export function history(files, words) {
  const repo = Repo.with({ "notes.txt": "", ...files });
  for (const word of words.split(" ").filter(Boolean)) {
    if (word === "+") repo.commit();
    else if (word === "*") repo.write({ "notes.txt": "An edit." });
    else if (word.startsWith("@")) repo.git("checkout", "-q", "-b", word.slice(1));
    else repo.tag(word);
  }
  return repo;
}

/** Fills in `<9>` and the like with that many digits of HEAD's id. */
export function withHead(repo, text) {
  return text.replace(/<(\d+)>/g, (_, length) => repo.head.slice(0, length));
}

export function inFolder(folder, files) {
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));
}
