import {
  unknownName
} from "./plugins-registry.js";
import {
  loadProject
} from "./project-project.js";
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

export {
  projectIn,
  prepare,
  ask
};
