import { attempt, PyverError } from "../../errors.ts";
import type { Loaded } from "../load/index.ts";
import type { Session } from "../session.ts";
import { attemptEach, type Parts } from "../stages.ts";
import { consultBackend } from "./backend.ts";
import { inspectCheckout } from "./checkout.ts";
import type { Inspected, Inspection } from "./inspection.ts";
import { fetchIfNeeded, hearOrigin } from "./origin.ts";
import { readPublished } from "./published.ts";

type Step = (session: Session, project: Inspected) => Promise<Inspection>;

/** The second stage: asks the source, the repository and the server, and fetches what the answer needs. */
export async function inspect(session: Session, projects: readonly { loaded: Loaded }[]): Promise<Parts<Inspection>> {
  const advance = (step: Step) => async (project: Inspected) => {
    const result = await attempt(() => step(session, project));
    const inspection = result instanceof PyverError ? { ...project.inspection, error: result } : result;
    return { loaded: project.loaded, inspection };
  };
  const first = await attemptEach(projects, async ({ loaded }) => ({
    loaded,
    inspection: await inspectCheckout(session, loaded),
  }));
  // One project's fetch changes what the others read, so every fetch is over before anything is read again.
  const fetched = await attemptEach(first, advance(fetchIfNeeded));
  const heard = await attemptEach(fetched, advance(hearOrigin));
  const consulted: Parts<Inspected> = [];
  // One backend at a time, since each is a whole build.
  for (const each of heard) consulted.push(each instanceof PyverError ? each : await advance(consultBackend)(each));
  return attemptEach(await attemptEach(consulted, advance(addPublished)), ({ inspection }) => inspection);
}

async function addPublished(session: Session, { loaded, inspection }: Inspected): Promise<Inspection> {
  return { ...inspection, published: await readPublished(session, loaded.project, inspection.name) };
}
