import { attempt, PyverError } from "../../errors.ts";
import type { Action } from "../plan/actions.ts";
import type { Session } from "../session.ts";
import type { Applied, Step } from "./applied.ts";
import { commit } from "./commit.ts";
import { exportEnv } from "./export-env.ts";
import type { Handler } from "./handler.ts";
import { pullRequest } from "./pull-request.ts";
import { release } from "./release.ts";
import { tag } from "./tag.ts";
import { writeFiles } from "./write-files.ts";

const HANDLERS: { readonly [Kind in Action["kind"]]: Handler<Kind> } = {
  commit,
  tag,
  "write-files": writeFiles,
  release,
  "pull-request": pullRequest,
  "export-env": exportEnv,
};

/** The fifth stage, and the only one that changes anything: carries out the actions in order until one fails. */
export async function apply(session: Session, actions: readonly Action[]): Promise<Applied> {
  const isDryRun = session.options.dryRun === true;
  const steps: Step[] = [];
  for (const action of actions) {
    const handler = handlerOf(action.kind);
    if (handler.isMoot?.(action, steps)) continue;
    const result = await attempt(() => (isDryRun ? handler.predict : handler.carryOut)(session, action, steps));
    if (result instanceof PyverError) return { isDryRun, steps, failure: { action, error: result } };
    steps.push({ action, result });
    if (handler.endsRun?.(action, result)) break;
  }
  return { isDryRun, steps };
}

function handlerOf<Kind extends Action["kind"]>(kind: Kind): Handler<Kind> {
  return HANDLERS[kind];
}
