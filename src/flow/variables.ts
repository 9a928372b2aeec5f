import { attempt, ConfigurationError, PyverError, quote, UsageError } from "../errors.ts";
import { prepare } from "./ask.ts";
import type { Plan } from "./plan.ts";

export type Variables = Readonly<Record<string, string>>;

// A project can name the variable that its tool reads, and one such as BASH_ENV would run its code in later steps.
const VERSION_VARIABLE = /^(?=\w+$).*(VERSION|RELEASE|TAG)/i;

/** For each project, the variables that pin its own tool to a version. */
export async function pinVersions(versions: ReadonlyMap<Plan, string>): Promise<Map<Plan, Variables>> {
  const pins = new Map<Plan, Variables>();
  const all: Record<string, string> = {};
  for (const [plan, version] of versions) {
    const prepared = await attempt(() => prepare(plan, plan.own));
    if (prepared instanceof PyverError) continue;
    const [source, context] = prepared;
    const variables = (await source.pin?.(context, version)) ?? {};
    for (const [name, value] of Object.entries(variables)) {
      if (!VERSION_VARIABLE.test(name)) throw unsafeName(name);
      // A value such as `name=version` is one entry of a list, in which the first entry for a name wins.
      const isEntry = value.includes("=");
      const earlier = all[name] ?? (isEntry ? context.env[name] || undefined : undefined);
      if (earlier !== undefined && earlier !== value && !isEntry) throw conflict(name);
      all[name] = earlier !== undefined && isEntry ? `${value},${earlier}` : value;
    }
    pins.set(plan, Object.fromEntries(Object.keys(variables).map((name) => [name, all[name] ?? ""])));
  }
  return pins;
}

export function mergeVariables(pins: Iterable<Variables>): Variables {
  return Object.assign({}, ...pins);
}

function unsafeName(name: string): ConfigurationError {
  return new ConfigurationError(
    `The project takes its version from the variable ${quote(name)}, which could mean something else to later steps.`,
    "Give the variable a name with VERSION in it, or set it yourself from the `version` output.",
    { setting: "export-env" },
  );
}

function conflict(name: string): UsageError {
  return new UsageError(
    `The projects need different values in ${name}, which their tool cannot scope to one project.`,
    "Export in one job for each project, from a matrix over the `projects` output.",
    { setting: "export-env" },
  );
}
