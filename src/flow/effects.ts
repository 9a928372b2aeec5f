import { type Done, finalSubject, type Written } from "./conclude.ts";
import type { Stages } from "./stages.ts";
import type { Tagged } from "./tagging.ts";
import { pinVersions } from "./variables.ts";
import { hasError, isReadyToTag, type Verdict } from "./verdict.ts";

/** Nothing is changed for any project when the step is going to fail for one of them. */
export function mayAct({ failures }: Stages, verdicts: readonly Verdict[]): boolean {
  const fails = (verdict: Verdict): boolean => {
    const isBlocked = !isReadyToTag(verdict) && verdict.findings.some((finding) => finding.level === "blocker");
    return hasError(verdict) || (isBlocked && verdict.session.options.requirePublishable === true);
  };
  return failures.size === 0 && !verdicts.some(fails);
}

export function createTags(stages: Stages, verdicts: readonly Verdict[]): Promise<Tagged[]> {
  const isAllowed = mayAct(stages, verdicts);
  // A shared tag releases every project that it names, so all of them must be ready.
  const heldBack = new Set(verdicts.filter((each) => !isReadyToTag(each)).map((each) => each.facts.releaseTag?.name));
  return stages.inTurn(verdicts, async (verdict): Promise<Tagged> => {
    const { tag, session } = verdict;
    if (!tag || !isAllowed || stages.failures.size > 0 || heldBack.has(tag.name)) return verdict;
    if (session.options.dryRun) return { ...verdict, tagOutcome: "pretended" };
    return (await import("./tagging.ts")).tagRelease(verdict);
  });
}

/** All the projects' files, or none. */
export async function writeFiles(projects: readonly Tagged[], isAllowed: boolean): Promise<Written[]> {
  const { write, dryRun } = projects[0]?.session.options ?? {};
  if (!write || !isAllowed) return projects.map((each) => ({ ...each, hasWritten: false, written: [] }));
  const { applyEdits, changedEdits } = await import("../release/write.ts");
  const results = projects.map((each) => {
    const { files } = each.project;
    const written = changedEdits(files, each.allEdits).map((edit) => files.nameOf(edit.path));
    return { ...each, hasWritten: !dryRun, written };
  });
  if (dryRun) return results;
  // A submodule's project has a checkout of its own, inside that of the others.
  const checkouts = projects.map(({ project }) => project.files);
  const outermost = checkouts.reduce((a, b) => (b.root.length < a.root.length ? b : a));
  const edits = projects.flatMap((each) => each.allEdits);
  applyEdits(outermost, edits);
  for (const { git } of projects) git?.forget();
  return results;
}

/** Pins the version that each project ended up with, which is not the planned one if its tag was not made. */
export async function exportVersions(projects: Written[], isAllowed: boolean): Promise<Done[]> {
  const versionOf = (each: Written): string | undefined =>
    (each.session.options.dryRun ? each.target : finalSubject(each))?.version;
  const planned = projects.map((each) => ({ ...each, wasPinned: Object.keys(each.variables).length > 0 }));
  return pinVersions(planned, (each) => (isAllowed ? versionOf(each) : undefined));
}
