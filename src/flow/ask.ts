import type { Answer } from "../checks/facts.ts";
import { type Assumption, attempt, PyverError } from "../errors.ts";
import { stepRunner } from "../plugins/steps.ts";
import { loadProject, type Project } from "../project/project.ts";
import type { Edit } from "../project/text.ts";
import type { Source, SourceContext } from "../sources/source.ts";
import type { Repositories } from "../vcs/repositories.ts";
import type { Choice } from "./choose.ts";
import type { Job } from "./open.ts";

/** Changes that a source is to see as if they had been made. */
export interface World {
  readonly repositories?: Repositories | undefined;
  readonly edits?: readonly Edit[];
  readonly variables?: Readonly<Record<string, string>>;
  readonly explain?: (sentence: string) => void;
  readonly assume?: (assumption: Assumption) => void;
}

export function projectIn({ project, session }: Job, { edits = [] }: World): Project {
  if (edits.length === 0) return project;
  return loadProject(project.folder, project.files.withEdits(edits), session.options.config);
}

export async function prepare(job: Job, choice: Choice, world: World = {}): Promise<[Source, SourceContext]> {
  const { session } = job;
  const source = await choice.load();
  const project = projectIn(job, world);
  const context: SourceContext = {
    project,
    repositories: world.repositories ?? session.repositories,
    env: { ...session.projectEnv, ...world.variables },
    now: session.now,
    options: choice.options,
    allowFallback: session.options.fallback ?? true,
    step: stepRunner(choice.steps, session.registry, source, project),
    explain: world.explain ?? (() => {}),
    assume: world.assume ?? (() => {}),
  };
  return [source, context];
}

export async function ask(job: Job, choice: Choice, world: World = {}): Promise<Answer> {
  const tool = choice.name;
  const assumed = new Map<string, Assumption>();
  const assume = (each: Assumption): void => void assumed.set(JSON.stringify(each), each);
  const prepared = await attempt(() => prepare(job, choice, { ...world, assume }));
  if (prepared instanceof PyverError) return { tool, rules: undefined, error: prepared };
  const [source, context] = prepared;
  const [reading, tagRules] = await Promise.all([
    attempt(() => source.read(context)),
    attempt(() => source.tagRules?.(context)),
  ]);
  // Settings that are too broken to give rules fail the reading too, unless a variable bypassed them.
  const rules = tagRules instanceof PyverError ? undefined : tagRules;
  return reading instanceof PyverError
    ? { tool, rules, error: reading }
    : { tool, rules, reading, assumptions: [...assumed.values()] };
}
