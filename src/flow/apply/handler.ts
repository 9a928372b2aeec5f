import type { Awaitable } from "../../sources/source.ts";
import type { Action, ActionOf } from "../plan/actions.ts";
import type { Session } from "../session.ts";
import type { Results, Step } from "./applied.ts";

type Work<Kind extends Action["kind"]> = (
  session: Session,
  action: ActionOf<Kind>,
  earlier: readonly Step[],
) => Awaitable<Results[Kind]>;

/** How one kind of action is carried out. */
export interface Handler<Kind extends Action["kind"]> {
  readonly carryOut: Work<Kind>;
  /** The result that carrying it out should give. Changes nothing. */
  readonly predict: Work<Kind>;
  /** Whether a result means that the rest of the plan must not be carried out. */
  endsRun?(action: ActionOf<Kind>, result: Results[Kind]): boolean;
}
