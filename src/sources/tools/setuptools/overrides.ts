import { NeedsPythonError } from "../../../errors.ts";
import type { TextFile } from "../../../project/text.ts";
import { textsOf } from "../../../python/evaluator/effects/unfollowed.ts";
import type { Call, Machine } from "../../../python/evaluator/machine.ts";
import { Dict, hashOf, lookUp, Tuple } from "../../../python/evaluator/values.ts";
import { indexOfOverride, placeIn } from "../../shared/build/evidence.ts";
import { findOverride } from "./commands.ts";

const TAG_OPTION = /--tag-(?:build|date)|\begg_info -[A-Z]*[bd]/;

/** The refusal for a script that reaches into setuptools to change whatever version is declared. */
export function overrideByScript(
  machine: Machine,
  sources: Iterable<TextFile>,
  followsAll: boolean,
): NeedsPythonError | undefined {
  const calls = machine.setupCalls;
  for (const call of calls) {
    if (call.isPatch) return new NeedsPythonError(`The version may depend on ${call.cause.what}.`, call.cause.origin);
    if (addsTags(call))
      return new NeedsPythonError(
        "setup.py gives `egg_info` an option that appends to the version.",
        call.cause.origin,
      );
    const cause = call.args && findOverride(machine, call.args.keywords, followsAll);
    if (cause)
      return new NeedsPythonError(`setuptools is given ${cause.what}, which may change the version.`, cause.origin);
  }
  const isWhollyKnown = calls.length > 0 && calls.every(({ state }) => state?.argv instanceof Tuple);
  return isWhollyKnown ? undefined : overrideInWords(sources);
}

/** For a script whose call of `setup()` could not be followed. */
export function overrideInWords(sources: Iterable<TextFile>): NeedsPythonError | undefined {
  const place = placeIn(sources, indexOfOverride);
  return place && new NeedsPythonError("This code may change the version that setuptools builds.", place);
}

function addsTags({ args, state }: Call): boolean {
  const words = [state?.argv, args && lookUp(args.keywords, "script_args")].flatMap((value) => textsOf(value));
  const options = args && lookUp(args.keywords, "command_options");
  return TAG_OPTION.test(words.join(" ")) || (options instanceof Dict && options.entries.has(hashOf("egg_info")));
}
