import { gatherFacts } from "./gather.ts";
import type { Subject } from "./subject.ts";
import type { Tagged } from "./tagging.ts";
import { type Assessment, assess, hasError } from "./verdict.ts";

export interface Written extends Tagged {
  readonly hasWritten: boolean;
  /** The names of the files that changed, or in a dry run would have. */
  readonly written: readonly string[];
}

export interface Done extends Written {
  /** Whether the verdict counted on exported variables. */
  readonly wasPinned: boolean;
}

export interface Conclusion extends Done {
  /** Undefined when a first release was not tagged after all. */
  readonly subject: Subject | undefined;
}

/** The increment once it is tagged or written, and until then the current version. */
export function finalSubject({
  tagOutcome,
  target,
  current,
  facts,
  hasWritten,
  allEdits,
}: Written): Subject | undefined {
  const isTagged = tagOutcome === "created" || tagOutcome === "existed";
  const isReal = !target.isIncrement || isTagged || (hasWritten && allEdits.length > 0);
  return isReal ? { ...target, version: facts.version } : current;
}

/** Checks the project as it now really is, since a planned change may not have happened, or may have done more. */
export async function conclude(done: Done, isAnyChangePlanned: boolean): Promise<Conclusion> {
  const subject = finalSubject(done);
  return { ...done, subject, ...(isAnyChangePlanned && (await reassess(done, subject))) };
}

/** One project's tag or files can change what another builds, so this counts for all of them. */
export function plansChange({ tag, allEdits, wasPinned, target }: Done): boolean {
  return tag !== undefined || allEdits.length > 0 || wasPinned || target.isIncrement;
}

/** Whether the verdict on a dry run counts on something that was not done. */
function isPretended({ written, wasPinned, target, tag, build, facts }: Done): boolean {
  const needsTag = target.isIncrement || (!!tag && !!build.rules && facts.releaseTag?.commit === undefined);
  // Unless it is waived, `untagged` says that the tag is missing.
  return written.length > 0 || wasPinned || (needsTag && facts.mayGoUntagged);
}

async function reassess(done: Done, subject: Subject | undefined): Promise<Assessment> {
  const { session, facts, findings, waived, tag, allEdits } = done;
  if (session.options.dryRun) return assess(done, { ...facts, isPretended: isPretended(done) });
  if (hasError(done) || !subject) return { facts, findings, waived };

  const edits = done.hasWritten ? allEdits : [];
  const world = { repositories: session.repositories, edits, variables: done.everyVariable };
  const real = await assess(done, { ...(await gatherFacts(done, subject, world)), tagWouldBuild: undefined });
  if (!tag || done.tagOutcome !== undefined) return real;
  // What kept the tag from being made is worth knowing, although it is about another state.
  const isNew = (id: string): boolean => id !== "untagged" && !real.findings.some((finding) => finding.id === id);
  const obstacles = findings.filter(({ id, level }) => level === "blocker" && isNew(id));
  return { ...real, findings: [...real.findings, ...obstacles] };
}
