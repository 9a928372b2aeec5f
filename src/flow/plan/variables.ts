import { attempt, PyverError, UsageError } from "../../errors.ts";
import { openSource } from "../ask-source.ts";
import type { Loaded } from "../load/index.ts";
import type { Session } from "../session.ts";
import type { ExportEnv, Pin, Variables } from "./actions.ts";
import { recordsVersion } from "./intent.ts";
import type { ProjectVersion } from "./project-version.ts";
import type { Versioned } from "./versions.ts";

/** The variables that pin each project's own tool to its version. */
export async function planExport(session: Session, projects: readonly Versioned[]): Promise<ExportEnv[]> {
  if (!session.options.exportEnv) return [];
  const pins: Pin[] = [];
  for (const { loaded, versions } of projects) {
    const variables = await variablesFor(session, loaded, versions.release);
    if (Object.keys(variables).length === 0) continue;
    // With no file to write and no tag to make, the variable is all that carries the increment.
    const mayNotLand = versions.release.isIncrement && !isPinnedOnly(session);
    const unreleased = mayNotLand ? await variablesFor(session, loaded, versions.current) : undefined;
    pins.push({ folder: loaded.project.folder, variables, unreleased });
  }
  return pins.length > 0 ? [{ kind: "export-env", folders: pins.map(({ folder }) => folder), pins }] : [];
}

/** Whether an increment is asked to reach the build without any tag or commit. */
export function isPinnedOnly(session: Session): boolean {
  return !recordsVersion(session);
}

/** All the projects' variables as one environment. */
export function combineVariables({ projectEnv }: Session, sets: readonly Variables[]): Variables {
  const combined: Record<string, string> = {};
  for (const [name, value] of sets.flatMap((set) => Object.entries(set))) {
    combined[name] = combine(name, value, combined[name], projectEnv[name]);
  }
  return combined;
}

async function variablesFor(session: Session, loaded: Loaded, version: ProjectVersion | undefined): Promise<Variables> {
  // No tool would build a version that is not PEP 440.
  if (!version?.parsed) return {};
  const opened = await attempt(() => openSource(session, loaded, loaded.own));
  if (opened instanceof PyverError) return {};
  const [source, context] = opened;
  return (await source.pin?.(context, version.text)) ?? {};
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
