import type { Answer } from "../checks/facts.ts";
import { type Assumption, attempt, PyverError } from "../errors.ts";
import { stepRunner } from "../plugins/steps.ts";
import { loadProject, type Project } from "../project/project.ts";
import type { Edit } from "../project/text.ts";
import type { Source, SourceContext } from "../sources/source.ts";
import type { Repositories } from "../vcs/repositories.ts";
import type { SourceChoice } from "./load/choose-sources.ts";
import type { Loaded } from "./load/index.ts";
import type { Session } from "./session.ts";

/** Changes that a source is to see as if they had been made. */
export interface PendingChanges {
  /** Stand-ins that have the new tags. */
  readonly repositories?: Repositories | undefined;
  readonly edits?: readonly Edit[];
  readonly variables?: Readonly<Record<string, string>>;
}

export function projectWithEdits(session: Session, project: Project, edits: readonly Edit[] = []): Project {
  if (edits.length === 0) return project;
  return loadProject(project.folder, project.files.withEdits(edits), session.options.config);
}

/** A source with the context to call it in. What it explains or assumes there is not kept. */
export async function openSource(
  session: Session,
  loaded: Loaded,
  choice: SourceChoice,
  changes: PendingChanges = {},
): Promise<[Source, SourceContext]> {
  const source = await choice.load();
  const project = projectWithEdits(session, loaded.project, changes.edits);
  const context: SourceContext = {
    project,
    repositories: changes.repositories ?? session.repositories,
    env: { ...session.projectEnv, ...changes.variables },
    now: session.now,
    options: choice.options,
    allowFallback: session.options.fallback ?? true,
    step: stepRunner(choice.steps, session.registry, source, project),
    explain() {},
    assume() {},
  };
  return [source, context];
}

/** Asks a source for the version. An expected failure is part of the answer. */
export async function askSource(
  session: Session,
  loaded: Loaded,
  choice: SourceChoice,
  changes: PendingChanges = {},
): Promise<Answer> {
  const tool = choice.name;
  const opened = await attempt(() => openSource(session, loaded, choice, changes));
  if (opened instanceof PyverError) return { tool, rules: undefined, error: opened };
  const explanation: string[] = [];
  const assumptions = new Map<string, Assumption>();
  const [source, quiet] = opened;
  const context: SourceContext = {
    ...quiet,
    explain: (sentence) => explanation.push(sentence),
    assume: (assumption) => assumptions.set(JSON.stringify(assumption), assumption),
  };
  const [reading, tagRules] = await Promise.all([
    attempt(() => source.read(context)),
    attempt(() => source.tagRules?.(context)),
  ]);
  // Settings that are too broken to give rules fail the reading too, unless a variable bypassed them.
  const rules = tagRules instanceof PyverError ? undefined : tagRules;
  if (reading instanceof PyverError) return { tool, rules, explanation, error: reading };
  return { tool, rules, explanation, reading, assumptions: [...assumptions.values()] };
}
