import type { Server } from "../../forge/server.ts";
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
  /** Whether an earlier result has made the action pointless. */
  isMoot?(action: ActionOf<Kind>, earlier: readonly Step[]): boolean;
  /** Whether a result means that the rest of the plan must not be carried out. */
  endsRun?(action: ActionOf<Kind>, result: Results[Kind]): boolean;
}

/** A session refuses to start without a server when its options need one. */
export function serverOf({ server }: Session): Server {
  if (!server) throw new Error("An action on the server was planned without one.");
  return server;
}
