import type { Edit } from "../../../project/text.ts";
import type { Awaitable } from "../history/state.ts";
import type { StepTypes } from "./types.ts";

export type Steps = StepTypes<Edit>;
export type StepName = keyof Steps;

/**
 * `builtIn` runs only when no plugin replaces the step, so a refusal such as "this method needs Python" belongs
 * inside it. Its result may carry more than the step's output, which a replacement's will lack.
 */
export type RunStep = <Name extends StepName, Own extends Steps[Name]["output"]>(
  name: Name,
  input: Steps[Name]["input"],
  builtIn: () => Awaitable<Own>,
) => Promise<Own | Steps[Name]["output"]>;
