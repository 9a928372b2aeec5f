import type { Inspected } from "../inspect/inspection.ts";
import type { Session } from "../session.ts";
import { attemptEach, type Parts, withoutFailed } from "../stages.ts";
import { releasesIncrement } from "./intent.ts";
import type { Plan } from "./plan.ts";
import { planVersions, type Versioned } from "./versions.ts";

/** The third stage: decides the version to release, and lists the actions that release it. Changes nothing. */
export async function plan(session: Session, projects: readonly Inspected[]): Promise<Parts<Plan>> {
  const versioned = await planVersions(session, projects);
  if (withoutFailed(versioned).some((project) => asksForRelease(session, project))) {
    return (await import("./release.ts")).planRelease(session, versioned);
  }
  return attemptEach(versioned, ({ versions }) => ({ versions, actions: [], edits: [] }));
}

/** Most runs only read and check a version, and need not load what plans a release. */
function asksForRelease(session: Session, { loaded, versions }: Versioned): boolean {
  const { createRelease, exportEnv } = session.options;
  const hasNotes = versions.next !== undefined || loaded.settings.changelog !== undefined;
  return releasesIncrement(session) || !!createRelease || !!exportEnv || hasNotes;
}
