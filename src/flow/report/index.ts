import { attempt, PyverError } from "../../errors.ts";
import { type Applied, findStep } from "../apply/applied.ts";
import type { Checked, Verdict } from "../check/verdict.ts";
import type { Session } from "../session.ts";
import type { Failure, ProjectFolder } from "../stages.ts";
import { describeFindings, describeReading, describeVersion } from "./describe.ts";
import { failureReport, startOfReport } from "./failure.ts";
import { finalVersion, recheck, writtenFiles } from "./recheck.ts";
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
  if (!(verdict instanceof PyverError)) return { report: successReport(session, project, applied, verdict) };
  const tag = findStep(applied.steps, "tag", project.folder)?.result;
  const made = !applied.isDryRun && tag?.outcome === "created" && { tag: tag.name, tagCreated: true };
  return { report: { ...failureReport(session, project, verdict), ...made }, error: verdict };
}

function successReport(
  session: Session,
  project: Finished,
  applied: Applied,
  { facts, findings, waived }: Verdict,
): Report {
  const { folder, loaded, inspection, plan } = project;
  const { isDryRun, steps } = applied;
  const version = finalVersion(project, applied);
  // Facts about an increment that did not happen say nothing of where the current version came from.
  const reading = facts.isIncrement && !version?.isIncrement ? inspection.source.reading : facts.source.reading;
  const tag = findStep(steps, "tag", folder)?.result;
  const tagsAnew = tag?.outcome === "created" && !(isDryRun && facts.releaseTag?.commit);
  const exported = findStep(steps, "export-env", folder)?.result;
  const sentences = [
    version && `The version is ${version.text}.`,
    loaded.settings.increment && `The increment gives ${plan.versions.next ?? "nothing to release"}.`,
    facts.releaseTag && `The release tag is ${facts.releaseTag.name}, by the format ${facts.tagFormat}.`,
  ];
  return {
    ...startOfReport(session, project),
    ...(reading && describeReading(reading, inspection.source.tool)),
    ...(version && describeVersion(version.text, reading)),
    confidence: facts.build.assumptions?.length ? "assumed" : "exact",
    assumptions: facts.build.assumptions ?? [],
    increment: loaded.settings.increment,
    nextVersion: plan.versions.next,
    tag: facts.releaseTag?.name,
    tagCreated: tagsAnew && !isDryRun,
    published: facts.index?.published,
    // The dry run of a first release has no version yet, but has not failed.
    ...describeFindings(findings, session.options.requirePublishable === true, !!version || (isDryRun && !!tag)),
    waived,
    effects: {
      dryRun: isDryRun,
      fetched: inspection.fetched ?? false,
      tag: tagsAnew ? facts.releaseTag?.name : undefined,
      written: writtenFiles(project, applied),
      exported: Object.fromEntries(
        Object.entries(exported?.variables ?? {}).filter(([name]) => exported?.names.get(folder)?.includes(name)),
      ),
    },
    explanation: [...inspection.explanation, ...sentences.flatMap((sentence) => sentence || [])],
  };
}
