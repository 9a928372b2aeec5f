import {
  unknownName
} from "./plugins-registry.js";
import {
  loadProject
} from "./project-project.js";
import {
  lockedVersion
} from "./project-manifests-uv-lock.js";
import {
  hatchConfig
} from "./project-hatch-config.js";
import {
  normalizeName
} from "./project-build-system.js";
import {
  ConfigurationError,
  PyverError,
  attempt,
  quote
} from "./errors.js";

// src/plugins/steps.ts
function stepRunner(settings, registry, source, project) {
  const replacements = new Map(
    settings.keys().map((step) => {
      checkStep(step, source, settings);
      const table = settings.table(step);
      const name = table.requiredString("method");
      const method = registry.methods.get(`${step}/${name}`);
      if (!method) throw unknownName(`${step} method`, name, methodsOf(step, registry), table.origin("method"));
      const { method: _, ...parameters } = table.values;
      return [step, (input) => method(input, parameters, project)];
    })
  );
  return async (name, input, builtIn) => {
    const replacement = replacements.get(name);
    return replacement ? await replacement(input) : builtIn();
  };
}
function checkStep(step, { steps = [] }, settings) {
  if (steps.some((name) => name === step)) return;
  throw new ConfigurationError(
    `This project's source has no step ${quote(step)}.`,
    steps.length > 0 ? `Its steps are: ${steps.join(", ")}.` : "Only a tag-based source has steps; remove this.",
    settings.origin(step)
  );
}
function methodsOf(step, registry) {
  return [...registry.methods.keys()].flatMap((key) => key.startsWith(`${step}/`) ? key.slice(step.length + 1) : []);
}

// src/flow/ask.ts
function projectIn({ project, session }, { edits = [] }) {
  if (edits.length === 0) return project;
  return loadProject(project.folder, project.files.withEdits(edits), session.options.config);
}
async function prepare(job, choice, world = {}) {
  const { session } = job;
  const source = await choice.load();
  const project = projectIn(job, world);
  const context = {
    project,
    repositories: world.repositories ?? session.repositories,
    env: { ...session.projectEnv, ...world.variables },
    now: session.now,
    options: choice.options,
    allowFallback: session.options.fallback ?? true,
    step: stepRunner(choice.steps, session.registry, source, project),
    explain: world.explain ?? (() => {
    })
  };
  return [source, context];
}
async function ask(job, choice, world = {}) {
  const tool = choice.name;
  const prepared = await attempt(() => prepare(job, choice, world));
  if (prepared instanceof PyverError) return { tool, rules: void 0, error: prepared };
  const [source, context] = prepared;
  const [reading, tagRules] = await Promise.all([
    attempt(() => source.read(context)),
    attempt(() => source.tagRules?.(context))
  ]);
  const rules = tagRules instanceof PyverError ? void 0 : tagRules;
  return reading instanceof PyverError ? { tool, rules, error: reading } : { tool, rules, reading };
}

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
  projectIn,
  prepare,
  ask,
  readMatchFile,
  otherCopies,
  trackedGeneratedFiles
};
