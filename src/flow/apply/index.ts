import { attempt, PyverError } from "../../errors.ts";
import type { Action } from "../plan/actions.ts";
import type { Session } from "../session.ts";
import type { Applied, Step } from "./applied.ts";

/** The fifth stage, and the only one that changes anything: carries out the actions in order until one fails. */
export async function apply(session: Session, actions: readonly Action[]): Promise<Applied> {
  const isDryRun = session.options.dryRun === true;
  const steps: Step[] = [];
  if (actions.length === 0) return { isDryRun, steps };
  const { handlerOf } = await import("./handlers.ts");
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
