import {
  prepare
} from "./flow-ask.js";
import {
  lockedVersion
} from "./project-manifests-uv-lock.js";
import {
  normalizeName
} from "./project-build-system.js";
import {
  hatchConfig
} from "./project-hatch-config.js";
import {
  PyverError,
  attempt
} from "./errors.js";

// src/flow/copies.ts
import path from "node:path";
async function readMatchFile({ session, settings }, project, entry) {
  const [name = "", ...rest] = entry.split(":");
  const origin = settings.origin("match-files");
  const file = project.files.read(project.resolve(name.trim()), origin);
  const { readFileVersion } = await import("./sources-file-version.js");
  const pattern = rest.join(":") || void 0;
  return readFileVersion({ project, env: session.projectEnv }, file, { pattern, patternOrigin: origin });
}
async function otherCopies(survey, project, version) {
  const copies = [
    await attempt(() => lockedVersion(project)),
    await attempt(() => packageVersion(survey, project, version))
  ];
  return copies.flatMap((copy) => copy === void 0 || copy instanceof PyverError ? [] : copy);
}
async function packageVersion({ name }, project, expected) {
  if (name === void 0) return void 0;
  const module = normalizeName(name).replaceAll("-", "_");
  const places = ["src", "."].flatMap((root) => [
    path.join(root, module, "__init__.py"),
    path.join(root, `${module}.py`)
  ]);
  const place = places.find((each) => project.files.isFile(project.resolve(each)));
  const file = place === void 0 ? void 0 : project.files.read(project.resolve(place));
  const likely = /^__version__\b[^=\n]{0,40}= *["']([^"'\n]{1,200})["']/m.exec(file?.text ?? "")?.[1];
  if (!file || likely === void 0 || likely === expected) return void 0;
  const { topLevelLiteral } = await import("./sources-python-module-2.js");
  const literal = await topLevelLiteral(file, "__version__", "first-string");
  return typeof literal?.value === "string" ? { version: literal.value, origin: literal.origin } : void 0;
}
async function trackedGeneratedFiles(survey) {
  const { git, project } = survey;
  const paths = git && await attempt(() => generatedPaths(survey));
  if (!git || !paths || paths instanceof PyverError) return [];
  return (await git.trackedAmong([...new Set(paths)])).map((each) => project.files.nameOf(each));
}
async function generatedPaths(survey) {
  const [source, context] = await prepare(survey, survey.own);
  const { project } = context;
  const mayHaveHook = project.buildSystem.backend === "hatchling" && hatchConfig(project).has("build");
  const fromHook = mayHaveHook ? (await import("./sources-hatch-version-hook.js")).versionHookPaths(context) : [];
  return [...await source.generatedPaths?.(context) ?? [], ...fromHook].map((each) => project.files.confine(each));
}

export {
  readMatchFile,
  otherCopies,
  trackedGeneratedFiles
};
