import type { Options } from "../settings/options.ts";
import { consultBackend } from "./backend.ts";
import { conclude, plansChange } from "./conclude.ts";
import { createTags, exportVersions, mayAct, writeFiles } from "./effects.ts";
import { findPlaces, openJob } from "./open.ts";
import { findIncrement, makePlan, shareEdits, shareIncrements } from "./plan.ts";
import { successReport } from "./reporting.ts";
import { startSession } from "./session.ts";
import { type Outcome, Stages } from "./stages.ts";
import { completeSurvey, fetchIfNeeded, survey } from "./survey.ts";
import { pinVersions } from "./variables.ts";
import { judge, rehearse } from "./verdict.ts";

/** The whole flow, with one outcome for each project. It throws only what keeps it from finding the projects. */
export async function runFlow(options: Options): Promise<Outcome[]> {
  const places = await findPlaces(await startSession(options));
  const stages = new Stages();
  const jobs = await stages.each(places, openJob);

  let surveys = await stages.each(jobs, survey);
  surveys = await stages.each(surveys, fetchIfNeeded);
  surveys = await stages.each(surveys, completeSurvey);
  surveys = await stages.inTurn(surveys, consultBackend);

  const increments = await stages.each(surveys, findIncrement);
  const plans = await stages.all(await stages.each(shareIncrements(increments), makePlan), shareEdits);
  const pinned = await stages.all(plans, (all) => pinVersions(all, (plan) => plan.target.version));
  const verdicts = await stages.all(pinned, (all) =>
    rehearse(all, (rehearsal) => stages.each(all, (plan) => judge(plan, rehearsal))),
  );

  const tagged = await createTags(stages, verdicts);
  const written = await stages.all(tagged, (all) => writeFiles(all, mayAct(stages, all)));
  const done = await stages.all(written, (all) => exportVersions(all, mayAct(stages, all)));

  const isAnyChangePlanned = done.some(plansChange);
  const conclusions = await stages.each(done, (each) => conclude(each, isAnyChangePlanned));
  const outcomes = new Map(
    conclusions.map((each): [string, Outcome] => [each.folder, { report: successReport(each) }]),
  );
  return places.flatMap(({ folder }) => outcomes.get(folder) ?? stages.failures.get(folder) ?? []);
}
