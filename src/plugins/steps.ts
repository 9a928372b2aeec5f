import { ConfigurationError, quote } from "../errors.ts";
import type { Project } from "../project/project.ts";
import type { Table } from "../project/table.ts";
import type { RunStep, StepName, Steps } from "../sources/shared/steps/index.ts";
import type { Source } from "../sources/source.ts";
import { type Registry, unknownName } from "./registry.ts";

/** Runs a source's steps, with the plugins' methods that `[tool.pyver.steps]` puts in their place. */
export function stepRunner(settings: Table, registry: Registry, source: Source, project: Project): RunStep {
  const replacements = new Map(
    settings.keys().map((step) => {
      checkStep(step, source, settings);
      const table = settings.table(step);
      const name = table.requiredString("method");
      const method = registry.methods.get(`${step}/${name}`);
      if (!method) throw unknownName(`${step} method`, name, methodsOf(step, registry), table.origin("method"));
      const { method: _, ...parameters } = table.values;
      return [step, (input: unknown) => method(input, parameters, project)];
    }),
  );
  return async <Name extends StepName, Own>(name: Name, input: unknown, builtIn: () => Own | Promise<Own>) => {
    const replacement = replacements.get(name);
    // adoptPlugin has checked the result's shape.
    return replacement ? ((await replacement(input)) as Steps[Name]["output"]) : builtIn();
  };
}

function checkStep(step: string, { steps = [] }: Source, settings: Table): void {
  if (steps.some((name) => name === step)) return;
  throw new ConfigurationError(
    `This project's source has no step ${quote(step)}.`,
    steps.length > 0 ? `Its steps are: ${steps.join(", ")}.` : "Only a tag-based source has steps; remove this.",
    settings.origin(step),
  );
}

function methodsOf(step: string, registry: Registry): string[] {
  return [...registry.methods.keys()].flatMap((key) => (key.startsWith(`${step}/`) ? key.slice(step.length + 1) : []));
}
