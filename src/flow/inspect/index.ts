import { attempt, PyverError } from "../../errors.ts";
import type { Loaded } from "../load/index.ts";
import type { Session } from "../session.ts";
import { attemptEach, type Parts } from "../stages.ts";
import { consultBackend } from "./backend.ts";
import { takeVersionFromDist } from "./built-files.ts";
import { inspectCheckout } from "./checkout.ts";
import { fetchIfNeeded, readAgainIfFetched } from "./history.ts";
import type { Inspected, Inspection } from "./inspection.ts";
import { placeHead } from "./placement.ts";
import { readPublished } from "./published.ts";
import { addTagsFromApi } from "./tags.ts";

type Step = (session: Session, project: Inspected) => Promise<Inspection>;

/** The second stage: asks the source, the repository, the server and the index, and fetches what the answer needs. */
export async function inspect(session: Session, projects: readonly { loaded: Loaded }[]): Promise<Parts<Inspection>> {
  const advance = async ({ loaded, inspection }: Inspected, ...steps: Step[]): Promise<Inspected> => {
    let current = inspection;
    for (const step of steps) {
      const result = current.error ?? (await attempt(() => step(session, { loaded, inspection: current })));
      current = result instanceof PyverError ? { ...current, error: result } : result;
    }
    return { loaded, inspection: current };
  };
  const first = await attemptEach(projects, async ({ loaded }) => ({
    loaded,
    inspection: await inspectCheckout(session, loaded),
  }));
  // One project's fetch changes what the others read, so every fetch is over before anything is read again.
  const fetched = await attemptEach(first, (each) => advance(each, fetchIfNeeded));
  const complete = await attemptEach(fetched, (each) => advance(each, readAgainIfFetched));
  const consulted: Parts<Inspected> = [];
  // One backend at a time, since each is a whole build.
  for (const each of complete) consulted.push(each instanceof PyverError ? each : await advance(each, consultBackend));
  return attemptEach(
    consulted,
    async (each) => (await advance(each, addPublished, takeVersionFromDist, addTagsFromApi, placeHead)).inspection,
  );
}

async function addPublished(session: Session, { loaded, inspection }: Inspected): Promise<Inspection> {
  return { ...inspection, published: await readPublished(session, loaded.project, inspection.name) };
}
