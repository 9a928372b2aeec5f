import { NeedsPythonError, type Origin } from "../../../errors.ts";
import { hatchConfig } from "../../../project/hatch-config.ts";
import type { Project } from "../../../project/project.ts";
import { originAt, type TextFile } from "../../../project/text.ts";
import { isRequired } from "../../shared/backends/requirements.ts";
import type { Source } from "../../source.ts";
import { doubtAboutWrapper } from "./in-tree-backend.ts";

/** Published hatch metadata hooks that only set other fields. */
const HARMLESS_HOOKS = [
  "fancy-pypi-readme",
  "requirements_txt",
  "docstring-description",
  "vcs",
  "nodejs",
  "uv-dynamic-versioning",
];

const ASSIGNS_VERSION = /\[\s{0,20}["']version["']\s{0,20}\]\s{0,20}\+?=[^=]/;
/** Sets fields whose names are not written out, such as `metadata.update(found)` or `metadata[key] = value`. */
const SETS_ANY_FIELD = /\bmetadata(\.(update|setdefault)\(|\s{0,20}\|=|\[\w{1,40}\]\s{0,20}=[^=])/;

const GITVERSIONED_HOME = /^(pyproject\.toml|setup\.(cfg|py)|\.?gitversioned\.(toml|json))$/;
const WRITES_PYPROJECT = /\boutput["']?\s{0,20}[=:]\s{0,20}["']?(\.\/)?pyproject\.toml/;

/**
 * hatchling and pdm run a project's hooks after its version source, so a hook can replace any version, a static one
 * too. So can an in-tree backend. Gives the place of one that may.
 */
export function findVersionHook(project: Project): Origin | undefined {
  const { backend } = project.buildSystem;
  const hooks = { setuptools: gitversionedOutput, pdm: pdmHook, hatchling: hatchHook };
  return doubtAboutWrapper(project) ?? (backend in hooks ? hooks[backend as keyof typeof hooks](project) : undefined);
}

export const versionHook: Source = {
  read({ project }) {
    throw new NeedsPythonError("This hook is Python code that can set the version.", findVersionHook(project));
  },
};

function pdmHook(project: Project): Origin | undefined {
  const pdm = project.pyproject.table("tool", "pdm");
  const script = project.files.tryRead(project.resolve(pdm.table("build").string("custom-hook") ?? "pdm_build.py"));
  const isOnlySource = project.isDynamic && pdm.table("version").keys().length === 0;
  return script && (isOnlySource ? { file: script.name } : whereVersionIsSet(script));
}

function hatchHook(project: Project): Origin | undefined {
  const hatch = hatchConfig(project);
  const hooks = hatch.table("metadata", "hooks");
  // They run only while some field is dynamic, and an sdist's PKG-INFO has settled them all.
  const mayRun = (project.pyproject.table("project").strings("dynamic") ?? []).length > 0;
  if (!hooks.exists || !mayRun || project.files.isFile(project.resolve("PKG-INFO"))) return undefined;
  const isOnlySource = project.isDynamic && !hatch.has("version");
  const places = hooks.keys().map((name) => {
    if (HARMLESS_HOOKS.includes(name)) return undefined;
    if (name !== "custom" || isOnlySource) return hooks.origin(name);
    const path = project.resolve(hooks.table(name).string("path") ?? "hatch_build.py");
    return whereVersionIsSet(project.files.read(path, hooks.origin(name)));
  });
  return places.find(Boolean);
}

/** gitversioned writes its outputs before setuptools reads pyproject.toml, which can be one of them. */
function gitversionedOutput(project: Project): Origin | undefined {
  if (!project.pyproject.table("project").has("version") || !isRequired(project, "gitversioned")) return undefined;
  const homes = project.files.list(project.folder).filter((name) => GITVERSIONED_HOME.test(name));
  const places = homes.map((name) => {
    const file = project.files.tryRead(project.resolve(name));
    const found = file && WRITES_PYPROJECT.exec(file.text);
    return file && found ? originAt(file, found.index) : undefined;
  });
  return places.find(Boolean);
}

function whereVersionIsSet(script: TextFile): Origin | undefined {
  const found = ASSIGNS_VERSION.exec(script.text) ?? (/version/.test(script.text) && SETS_ANY_FIELD.exec(script.text));
  return found ? originAt(script, found.index) : undefined;
}
