import { areEqualVersions } from "../../checks/agreement.ts";
import type { Facts } from "../../checks/facts.ts";
import { isLatest } from "../../checks/latest.ts";
import { attempt, formatPlace, PyverError } from "../../errors.ts";
import { repositoryPage } from "../../forge/server.ts";
import { type Applied, findStep } from "../apply/applied.ts";
import type { Checked, Verdict } from "../check/verdict.ts";
import type { Inspection } from "../inspect/inspection.ts";
import type { Session } from "../session.ts";
import type { Failure, ProjectFolder } from "../stages.ts";
import { describeFindings, describeReading, describeVersion } from "./describe.ts";
import { describeEffects } from "./effects.ts";
import { failureReport, pathFromStart, startOfReport } from "./failure.ts";
import { finalVersion, recheck } from "./recheck.ts";
import type { Report } from "./shape.ts";

export interface Outcome {
  readonly report: Report;
  /** What stopped this project, if anything did. The report has it as a finding too. */
  readonly error?: PyverError;
}

type Finished = ProjectFolder & Checked;

/** The last stage: tells what really happened to each project, in the order of `folders`. */
export async function report(
  session: Session,
  folders: readonly ProjectFolder[],
  projects: readonly Finished[],
  failures: readonly Failure[],
  applied: Applied,
): Promise<Outcome[]> {
  // One project's tag or files can change what another builds, so any planned change has all of them checked again.
  const plansChange = projects.some(({ plan }) => plan.actions.length > 0 || plan.versions.release.isIncrement);
  const outcomes = new Map<string, Outcome>();
  for (const { reached, error } of failures)
    outcomes.set(reached.folder, { report: failureReport(session, reached, error), error });
  await Promise.all(
    projects.map(async (project) =>
      outcomes.set(project.folder, await outcomeOf(session, project, applied, plansChange)),
    ),
  );
  return folders.flatMap(({ folder }) => outcomes.get(folder) ?? []);
}

async function outcomeOf(
  session: Session,
  project: Finished,
  applied: Applied,
  plansChange: boolean,
): Promise<Outcome> {
  const failure = applied.failure?.action.folders.includes(project.folder) ? applied.failure.error : undefined;
  const verdict = failure ?? (plansChange ? await attempt(() => recheck(session, project, applied)) : project.verdict);
  const done = describeEffects(project, applied);
  if (verdict instanceof PyverError) {
    return { report: { ...failureReport(session, project, verdict), ...done, tag: done.effects.tag }, error: verdict };
  }
  const repositoryUrl =
    project.plan.actions.length > 0 || project.plan.notes
      ? await repositoryPage(project.inspection.git, session.run)
      : undefined;
  return { report: { ...successReport(session, project, applied, verdict), ...done, repositoryUrl } };
}

function successReport(
  session: Session,
  project: Finished,
  applied: Applied,
  { facts, findings, waived }: Verdict,
): Report {
  const { folder, loaded, inspection, plan } = project;
  const version = finalVersion(project, applied);
  // Facts about an increment that did not happen say nothing of where the current version came from.
  const isAboutVersion = !facts.isIncrement || !!version?.isIncrement;
  const reading = isAboutVersion ? facts.source.reading : inspection.source.reading;
  const assumptions = (isAboutVersion ? facts.build : inspection.build).assumptions ?? [];
  const sentences = [
    ...assumptions.map((each) => `Assumed${formatPlace(each) && ` at ${formatPlace(each)}`}: ${each.message}`),
    version && `The version is ${version.text}.`,
    loaded.settings.increment && `The increment gives ${plan.versions.next ?? "nothing to release"}.`,
    facts.releaseTag && `The release tag is ${facts.releaseTag.name}, by the format ${facts.tagFormat}.`,
  ];
  // A first release has no version while it is only proposed or pretended, but has not failed.
  const isUnderWay = !!findStep(applied.steps, applied.isDryRun ? "tag" : "pull-request", folder);
  const judgement = describeFindings(findings, session.options.requirePublishable === true, !!version || isUnderWay);
  const confidence = assumptions.length > 0 ? "assumed" : "exact";
  return {
    ...startOfReport(session, project),
    ...(reading && describeReading(reading, inspection.source.tool)),
    ...(version && describeVersion(version.text, reading)),
    confidence: version && (isAboutVersion && isVerified(facts, inspection) ? "verified" : confidence),
    assumptions,
    increment: loaded.settings.increment,
    nextVersion: plan.versions.next,
    tag: facts.releaseTag?.name,
    isLatest: isLatest({ repository: facts.repository, parsed: version?.parsed }),
    releaseNotes: plan.notes,
    published: facts.index?.published,
    files: facts.distributions?.files.map((file) => pathFromStart(session, file.path)),
    ...judgement,
    publishable: judgement.publishable && !!version,
    waived,
    explanation: [...inspection.explanation, ...sentences.flatMap((sentence) => sentence || [])],
  };
}

/** Whether built files or the backend agree with the version. */
function isVerified({ distributions, backend, version }: Facts, { isFromBuild }: Inspection): boolean {
  const built = [
    ...(distributions?.files.map((file) => file.metadataVersion) ?? []),
    ...(backend ? [backend.version] : []),
  ];
  return (built.length > 0 || !!isFromBuild) && built.every((each) => areEqualVersions(each, version));
}
