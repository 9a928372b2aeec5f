import {
  generateVersionHook
} from "./sources-hatch-version-hook-2.js";
import {
  changedEdits
} from "./release-write-2.js";
import "./sources-hatch-build-hooks.js";
import "./sources-hatch-pattern.js";
import "./sources-regex-file.js";
import "./project-manifests-pattern.js";
import "./sources-field-source.js";
import {
  readMatchFile
} from "./flow-copies.js";
import {
  ask,
  prepare,
  projectIn
} from "./flow-ask.js";
import "./plugins-registry.js";
import "./project-manifests-uv-lock.js";
import "./project-project.js";
import "./project-manifests-folders.js";
import "./sources-scikit-build-provider.js";
import "./project-build-system.js";
import {
  sameVersion
} from "./project-manifests-spelling.js";
import "./project-hatch-config.js";
import "./project-toml.js";
import "./project-manifests-field.js";
import "./project-checkout.js";
import "./project-table.js";
import "./project-text.js";
import "./version-pep440.js";
import "./python-regex-2.js";
import "./python-syntax-strings.js";
import "./python-format-2.js";
import "./python-repr-2.js";
import "./python-exceptions.js";
import "./python-whitespace.js";
import {
  WriteError
} from "./errors.js";

// src/flow/edits.ts
async function versionEdits(survey, { version }) {
  const { project, session, settings, chosen, own, source, build } = survey;
  let edits = [];
  const add = (more) => {
    edits = latestOf(survey, [...edits, ...more]);
  };
  if (!source.rules && !holds(source.reading, version)) add(await sourceEdits(survey, chosen, version, edits, true));
  if (own !== chosen && build.reading && !holds(build.reading, version)) {
    add(await sourceEdits(survey, own, version, edits, false));
  }
  for (const entry of settings.matchFiles) {
    const field = await readMatchFile(survey, projectIn(survey, { edits }), entry);
    if (!sameVersion(field.version, version)) add([field.edit(version, session.now)]);
  }
  return changedEdits(project.files, edits);
}
function holds(reading, version) {
  return reading !== void 0 && sameVersion(reading.version, version);
}
async function sourceEdits(survey, choice, version, edits, isRequired) {
  const [source, context] = await prepare(survey, choice, { edits });
  if (source.write) return source.write(context, version);
  if (!isRequired) return [];
  throw new WriteError(
    `The version from ${choice.name} is not kept in a file that can be written.`,
    "Use the `next-version` output to set it yourself.",
    survey.source.reading?.origin
  );
}
async function withGeneratedFiles(plan, repositories) {
  const { chosen, own, edits, target } = plan;
  const choice = chosen.name === own.name ? chosen : own;
  const { reading: built } = await ask(plan, choice, { repositories, edits });
  if (!built) return edits;
  const [source, context] = await prepare(plan, choice, { repositories, edits });
  const { version } = target;
  const generated = await source.generate?.(context, holds(built, version) ? built : { ...built, version }) ?? [];
  const fromHook = context.project.buildSystem.backend === "hatchling" ? generateVersionHook(context, version) : [];
  return latestOf(plan, [...edits, ...generated, ...fromHook]);
}
function latestOf({ project }, edits) {
  return [...new Map(edits.map((edit) => [project.files.confine(edit.path), edit])).values()];
}
export {
  versionEdits,
  withGeneratedFiles
};
