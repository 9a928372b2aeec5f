import { gatherFacts } from "./gather.ts";
import type { Subject } from "./subject.ts";
import type { Tagged } from "./tagging.ts";
import type { Variables } from "./variables.ts";
import { type Assessment, assess, hasError } from "./verdict.ts";

/** What was done for a project. In a dry run: what would have been. */
export interface Done extends Tagged {
  readonly isTagReady: boolean;
  /** Whether the edits were applied, and the names of the files that they changed. */
  readonly hasWritten: boolean;
  readonly written: readonly string[];
}

export interface Conclusion extends Done {
  /** Undefined when a first release was not tagged after all. */
  readonly subject: Subject | undefined;
  readonly exported: Variables;
}

/** The increment once it is tagged or written, and until then the current version. */
export function finalSubject(done: Done): Subject | undefined {
  const isTagged = done.tagOutcome === "created" || done.tagOutcome === "existed";
  const isReal = !done.target.isIncrement || isTagged || (done.hasWritten && done.allEdits.length > 0);
  return isReal ? { ...done.target, version: done.facts.version } : done.current;
}

/** Checks the project as it now really is, since a planned change may not have happened, or may have done more. */
export async function conclude(done: Done, exported: Variables, everyVariable: Variables): Promise<Conclusion> {
  const subject = finalSubject(done);
  return { ...done, subject, exported, ...(await reassess(done, subject, everyVariable)) };
}

async function reassess(done: Done, subject: Subject | undefined, variables: Variables): Promise<Assessment> {
  const { session, facts, findings, waived, tag, target, allEdits } = done;
  const isPinned = Object.keys(done.variables).length > 0;
  if (session.options.dryRun) return assess(done, { ...facts, isPretended: done.written.length > 0 || isPinned });
  const changesNothing = !tag && allEdits.length === 0 && !isPinned && !target.isIncrement;
  if (changesNothing || hasError(done) || !subject) return { facts, findings, waived };

  const world = { repositories: session.repositories, edits: done.hasWritten ? allEdits : [], variables };
  const real = await assess(done, { ...(await gatherFacts(done, subject, world)), tagWouldBuild: undefined });
  if (done.tagOutcome !== undefined) return real;
  // What kept the tag from being made is worth knowing, although it is about another state.
  const isNew = (id: string): boolean => id !== "untagged" && !real.findings.some((finding) => finding.id === id);
  const obstacles = findings.filter(({ id, level }) => tag && level === "blocker" && isNew(id));
  return { ...real, findings: [...real.findings, ...obstacles] };
}
