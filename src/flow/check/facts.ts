import { areEqualVersions } from "../../checks/agreement.ts";
import type { Answer, Facts } from "../../checks/facts.ts";
import { inactiveTools } from "../../sources/detect.ts";
import type { Repositories } from "../../vcs/repositories.ts";
import { tryParseVersion } from "../../version/pep440.ts";
import { askSource, type PendingChanges, projectWithEdits } from "../ask-source.ts";
import type { Inspected } from "../inspect/inspection.ts";
import { findAction } from "../plan/actions.ts";
import type { Planned } from "../plan/plan.ts";
import { isVerbatim, type ProjectVersion, releaseTagOf } from "../plan/project-version.ts";
import { isPinnedOnly } from "../plan/variables.ts";
import type { Session } from "../session.ts";
import { readCopies } from "./other-files.ts";
import { uploadFacts } from "./upload.ts";

/** Gathers the facts about a version of the project, as they are once the changes have been made. */
export async function gatherFacts(
  session: Session,
  planned: Planned,
  about: ProjectVersion,
  changes: PendingChanges,
): Promise<Facts> {
  const { loaded, inspection, plan } = planned;
  const { options } = session;
  const project = projectWithEdits(session, loaded.project, changes.edits);
  const answers = askAgain(session, planned, changes);
  const [[source, build], copies] = await Promise.all([
    answers,
    answers.then(([, build]) => readCopies(session, planned, { project, version: about.text, build })),
  ]);
  const { tag } = plan;
  const reading = source.reading ?? inspection.source.reading ?? { version: about.text };
  const isOnNewTag = about.isIncrement && tag !== undefined && reading.state?.tag === tag.name;
  const version = isOnNewTag && isVerbatim(loaded) ? reading.version : about.text;
  return {
    version,
    parsed: about.parsed,
    isIncrement: about.isIncrement,
    project,
    name: inspection.name,
    source: { ...source, reading: { ...reading, from: reading.from ?? source.tool } },
    build,
    isOverridden: loaded.chosen !== loaded.own,
    tagWouldBuild: undefined,
    tagWouldBreak: undefined,
    hasNowhereToWrite: false,
    isSuperseded: false,
    isPullRequestEdited: false,
    changelogProblem: plan.changelogProblem,
    originFailure: inspection.originFailure,
    lacksGitFolder: inspection.lacksGitFolder,
    waitsFor: about.isIncrement && tag ? undefined : whatReleaseWaitsFor(planned),
    plansTag: findAction(plan.actions, "tag")?.existsAlready === false,
    skippedIncrement: skippedIncrement(session, planned),
    incrementBase: plan.versions.base,
    inactiveTools: inactiveTools(project),
    repository: inspection.repository,
    missingHistory: inspection.missingHistory,
    tagFormat: inspection.tagFormat,
    releaseTag: releaseTagOf(inspection, about),
    createTag: !!options.createTag,
    mayGoUntagged: loaded.settings.ignore.includes("untagged"),
    tagRefusal: plan.tagRefusal,
    placement: inspection.placement,
    ...copies,
    ...uploadFacts(inspection.published, about),
    backend: inspection.backend,
    cannotExport: !!options.exportEnv && !!build.rules && build.reading?.state !== undefined,
    isPretended: false,
  };
}

/** A re-run, a release commit and a merged release pull request are all expected to have their tag. */
function skippedIncrement({ run, options }: Session, { loaded, plan }: Planned): string | undefined {
  const { increment } = loaded.settings;
  // Plain `auto` makes no candidate, so that commit came from another branch.
  const isCandidate = increment === "auto" && plan.versions.release.parsed?.pre !== undefined;
  const isExpected = run.isRerun || options.createPullRequest || (plan.releaseCommit !== undefined && !isCandidate);
  const isSkipped = plan.tag?.existsAlready && plan.versions.next === undefined && !tryParseVersion(increment ?? "");
  return isSkipped && !isExpected ? increment : undefined;
}

function whatReleaseWaitsFor({ loaded, plan }: Planned): Facts["waitsFor"] {
  const { increment } = loaded.settings;
  if (plan.versions.waitsForMerge) return "merge";
  if (increment === undefined || plan.versions.next !== undefined || plan.tag) return undefined;
  return /^auto\b/.test(increment) ? "commits" : "changes";
}

/** The facts that are about the plan itself, and so belong only to the check before it is carried out. */
export function planFacts(
  session: Session,
  { inspection, plan }: Planned,
  facts: Facts,
  standIns: Repositories | undefined,
): Partial<Facts> {
  const { actions, versions, tag } = plan;
  const commit = findAction(actions, "commit");
  const pullRequest = findAction(actions, "pull-request");
  const hasMoved = (branch: string, parent: string): boolean =>
    !!inspection.branches && inspection.branches.get(branch) !== parent;
  return {
    tagWouldBuild: standIns && tag ? otherVersion(facts.source, facts.version) : undefined,
    hasNowhereToWrite: versions.release.isIncrement && isPinnedOnly(session) && actions.length === 0,
    isSuperseded:
      (!!commit?.isPublic && hasMoved(commit.branch, commit.parent)) ||
      (!!pullRequest?.proposal && hasMoved(pullRequest.base, pullRequest.proposal.commit.parent)),
    // The files in `dist` cannot be those of a version that is only proposed.
    ...(pullRequest?.proposal && { distributions: undefined }),
  };
}

/** The chosen source is asked without the exported variables, which would only repeat our own answer to it. */
async function askAgain(
  session: Session,
  { loaded, inspection }: Inspected,
  changes: PendingChanges,
): Promise<[source: Answer, build: Answer]> {
  const { repositories, edits = [], variables = {} } = changes;
  const { chosen, own } = loaded;
  const isChanged = repositories !== undefined || edits.length > 0;
  const isPinned = Object.keys(variables).length > 0;
  // The backend builds what is on disk, and takes too long to ask twice.
  if (inspection.isFromBuild || (!isChanged && !isPinned)) return [inspection.source, inspection.build];
  const source = isChanged ? await askSource(session, loaded, chosen, { repositories, edits }) : inspection.source;
  return [source, chosen === own && !isPinned ? source : await askSource(session, loaded, own, changes)];
}

function otherVersion({ reading, error }: Facts["source"], version: string): string | undefined {
  if (error) return `no version (${error.message.replace(/\.$/, "")})`;
  return areEqualVersions(reading.version, version) ? undefined : reading.version;
}
