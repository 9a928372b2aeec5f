import type { Options } from "../settings/options.ts";
import { apply } from "./apply/index.ts";
import { approvedActions } from "./check/gate.ts";
import { check } from "./check/index.ts";
import { inspect } from "./inspect/index.ts";
import { findFolders, load } from "./load/index.ts";
import { plan } from "./plan/index.ts";
import { type Outcome, report } from "./report/index.ts";
import { startSession } from "./session.ts";
import { Stages } from "./stages.ts";

/** The whole flow, with one outcome for each project. It throws only what keeps it from finding the projects. */
export async function runFlow(options: Options): Promise<Outcome[]> {
  const session = await startSession(options);
  const folders = findFolders(session);

  const stages = new Stages(session);
  const loaded = await stages.run(folders, "loaded", load);
  const inspected = await stages.run(loaded, "inspection", inspect);
  const planned = await stages.run(inspected, "plan", plan);
  const checked = await stages.run(planned, "verdict", check);
  const applied = await apply(session, approvedActions(session, checked, stages.failures));
  return report(session, folders, checked, stages.failures, applied);
}
