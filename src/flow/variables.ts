import { attempt, PyverError, UsageError } from "../errors.ts";
import { tryParseVersion } from "../version/pep440.ts";
import { prepare } from "./ask.ts";
import type { Job } from "./open.ts";

type Variables = Readonly<Record<string, string>>;

export interface Pinned {
  /** What `export-env` sets for this project. */
  readonly variables: Variables;
  /** And for all of them, since one project's variable may reach another's tool. */
  readonly everyVariable: Variables;
}

/** Adds to each project the variables that pin its own tool to a version. */
export async function pinVersions<T extends Job>(
  jobs: readonly T[],
  versionOf: (job: T) => string | undefined,
): Promise<(T & Pinned)[]> {
  const everyVariable: Record<string, string> = {};
  const names = new Map<T, string[]>();
  for (const job of jobs) {
    const variables = await variablesFor(job, versionOf(job));
    for (const [name, value] of Object.entries(variables)) {
      everyVariable[name] = combine(name, value, everyVariable[name], job.session.projectEnv[name]);
    }
    names.set(job, Object.keys(variables));
  }
  return jobs.map((job) => {
    const own = Object.entries(everyVariable).filter(([name]) => names.get(job)?.includes(name));
    return { ...job, variables: Object.fromEntries(own), everyVariable };
  });
}

async function variablesFor(job: Job, version: string | undefined): Promise<Variables> {
  // No tool would build a version that is not PEP 440.
  if (!job.session.options.exportEnv || version === undefined || !tryParseVersion(version)) return {};
  const prepared = await attempt(() => prepare(job, job.own));
  if (prepared instanceof PyverError) return {};
  const [source, context] = prepared;
  return (await source.pin?.(context, version)) ?? {};
}

function combine(name: string, value: string, earlier: string | undefined, inherited: string | undefined): string {
  // A value such as `name=version` is one entry of a list, in which the first entry for a name wins.
  if (value.includes("=")) return [value, earlier ?? inherited].filter(Boolean).join(",");
  if (earlier === undefined || earlier === value) return value;
  throw new UsageError(
    `The projects need different values in ${name}, which their tool cannot scope to one project.`,
    "Export in one job for each project, from a matrix over the `projects` output.",
    { setting: "export-env" },
  );
}
