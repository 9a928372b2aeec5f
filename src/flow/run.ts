import { attempt, PyverError } from "../errors.ts";
import type { Options } from "../settings/options.ts";
import { tryParseVersion } from "../version/pep440.ts";
import { consultBackend } from "./backend.ts";
import { conclude, type Done, finalSubject } from "./conclude.ts";
import { findPlaces, openJob, type Place } from "./open.ts";
import { makePlan, type Plan } from "./plan.ts";
import type { Report } from "./report.ts";
import { failureReport, successReport } from "./reporting.ts";
import { type Session, startSession } from "./session.ts";
import { completeSurvey, fetchIfNeeded, survey } from "./survey.ts";
import type { Tagged } from "./tagging.ts";
import { mergeVariables, pinVersions, type Variables } from "./variables.ts";
import { hasError, isReadyToTag, judge, rehearse, type Verdict } from "./verdict.ts";

export interface Outcome {
  readonly report: Report;
  /** What stopped this project, if anything did. The report has it as a finding too. */
  readonly error?: PyverError;
}

/** Takes all the projects through one stage at a time, and keeps the outcome of each that fails on the way. */
class Stages {
  readonly failures = new Map<string, Outcome>();

  async together<From extends Place, To>(
    items: readonly From[],
    stage: (item: From) => To | Promise<To>,
  ): Promise<To[]> {
    return (await Promise.all(items.map((item) => this.#run(item, stage)))).flat();
  }

  async inTurn<From extends Place, To>(items: readonly From[], stage: (item: From) => Promise<To>): Promise<To[]> {
    const results: To[] = [];
    for (const item of items) results.push(...(await this.#run(item, stage)));
    return results;
  }

  async #run<From extends Place, To>(item: From, stage: (item: From) => To | Promise<To>): Promise<To[]> {
    const result = await attempt(() => stage(item));
    if (!(result instanceof PyverError)) return [result];
    this.failures.set(item.folder, { report: failureReport(item, result), error: result });
    return [];
  }
}

/** The whole flow, with one outcome for each project. It throws only what concerns them all. */
export async function runFlow(options: Options): Promise<Outcome[]> {
  const session = await startSession(options);
  const places = await findPlaces(session);
  const stages = new Stages();
  const jobs = await stages.together(places, openJob);
  let surveys = await stages.together(jobs, survey);
  surveys = await stages.together(surveys, fetchIfNeeded);
  surveys = await stages.together(surveys, completeSurvey);
  surveys = await stages.inTurn(surveys, consultBackend);
  const plans = await stages.together(surveys, makePlan);

  const planned = await pin(session, plans, (plan) => plan.target.version);
  const verdicts = await rehearse(plans, (repositories) => {
    const world = { repositories, variables: mergeVariables(planned.values()) };
    return stages.together(plans, (plan) => judge(plan, world, planned.get(plan) ?? {}));
  });

  const tagged = await createTags(stages, verdicts);
  const done = await writeFiles(tagged, mayAct(stages, tagged));
  const subjectOf = options.dryRun ? (each: Done) => each.target : finalSubject;
  const exported = await pin(session, mayAct(stages, done) ? done : [], (each) => subjectOf(each)?.version);
  const everyVariable = mergeVariables(exported.values());
  const reports = await stages.together(done, async (each): Promise<[string, Outcome]> => {
    return [each.folder, { report: successReport(await conclude(each, exported.get(each) ?? {}, everyVariable)) }];
  });
  const outcomes = new Map([...reports, ...stages.failures]);
  return places.flatMap(({ folder }) => outcomes.get(folder) ?? []);
}

async function pin<T extends Plan>(
  { options }: Session,
  plans: readonly T[],
  versionOf: (plan: T) => string | undefined,
): Promise<Map<Plan, Variables>> {
  const versions = new Map<Plan, string>();
  for (const plan of options.exportEnv ? plans : []) {
    const version = versionOf(plan);
    // No tool would build a version that is not PEP 440.
    if (version !== undefined && tryParseVersion(version)) versions.set(plan, version);
  }
  return pinVersions(versions);
}

/** Nothing is changed for any project when the step is going to fail for one of them. */
function mayAct({ failures }: Stages, verdicts: readonly Verdict[]): boolean {
  const fails = (verdict: Verdict): boolean => {
    const willBeTagged = verdict.tag !== undefined && isReadyToTag(verdict);
    const isBlocked = !willBeTagged && verdict.findings.some((finding) => finding.level === "blocker");
    return hasError(verdict) || (isBlocked && verdict.session.options.requirePublishable === true);
  };
  return failures.size === 0 && !verdicts.some(fails);
}

async function createTags(stages: Stages, verdicts: readonly Verdict[]): Promise<(Tagged & { isTagReady: boolean })[]> {
  const isAllowed = mayAct(stages, verdicts);
  // A shared tag releases every project that it names, so all of them must be ready.
  const heldBack = new Set(
    verdicts.filter((each) => !each.tag || !isReadyToTag(each)).map((each) => each.facts.releaseTag?.name),
  );
  return stages.inTurn(verdicts, async (verdict) => {
    const isTagReady = isAllowed && stages.failures.size === 0 && !!verdict.tag && !heldBack.has(verdict.tag.name);
    if (!isTagReady || verdict.session.options.dryRun) return { ...verdict, isTagReady };
    return { ...(await (await import("./tagging.ts")).tagRelease(verdict)), isTagReady };
  });
}

/** All the projects' files, or none. */
async function writeFiles(tagged: readonly (Tagged & { isTagReady: boolean })[], isAllowed: boolean): Promise<Done[]> {
  const [first] = tagged;
  if (!first?.session.options.write || !isAllowed)
    return tagged.map((each) => ({ ...each, hasWritten: false, written: [] }));
  const { applyEdits, changedEdits } = await import("../release/write.ts");
  const hasWritten = !first.session.options.dryRun;
  const done = tagged.map((each) => {
    const { files } = each.project;
    return { ...each, hasWritten, written: changedEdits(files, each.allEdits).map((edit) => files.nameOf(edit.path)) };
  });
  if (!hasWritten) return done;
  // A submodule's project has a checkout of its own inside the others'.
  const outermost = done.map(({ project }) => project.files).reduce((a, b) => (b.root.length < a.root.length ? b : a));
  applyEdits(
    outermost,
    done.flatMap((each) => each.allEdits),
  );
  for (const { git } of done) git?.forget();
  return done;
}
