import { isDeepStrictEqual } from "node:util";
import { expect } from "vitest";
import { LimitError, NeedsPythonError, PyverError } from "../../src/errors.ts";
import { Random } from "../differential/random.ts";
import { IS_LONG_SEARCH, scaled, seedOr } from "./fuzz.ts";
import { askPython } from "./oracle.ts";

export function samples(count, generate) {
  const random = new Random(seedOr("fixed"));
  return Array.from({ length: scaled(count) }, () => generate(random));
}

export function several(random, low, high, generate) {
  return Array.from({ length: random.integer(low, high) }, generate);
}

/** The text with a few characters dropped, or pieces put in. */
export function mutate(random, text, pieces) {
  const characters = [...text];
  several(random, 1, 2, () => {
    characters.splice(random.integer(0, characters.length), random.integer(0, 1), random.maybe(0.7, pieces) ?? "");
  });
  return characters.join("");
}

/**
 * Our answer to each question must equal Python's, or be an error where Python raises one, or be a refusal. At least
 * the share `answered` must be equal values, so that refusals and errors alone cannot pass.
 */
export function expectAgreement({ script, questions, ours, answered = 1 }) {
  const replies = askPython(script, questions);
  const counts = { equal: 0, bothFailed: 0, refused: 0 };
  const disagreements = [];
  for (const [index, question] of questions.entries()) {
    const [python, our] = [replies[index], attempt(ours, question)];
    if (our.error && python.error) counts.bothFailed++;
    else if (our.isRefusal) counts.refused++;
    else if (isDeepStrictEqual(our, python)) counts.equal++;
    else disagreements.push(JSON.stringify({ question, python, our }));
  }
  if (IS_LONG_SEARCH) console.log(expect.getState().currentTestName, { ...counts, different: disagreements.length });
  expect(disagreements.sort((a, b) => a.length - b.length).slice(0, 12)).toEqual([]);
  expect(counts.equal / questions.length).toBeGreaterThanOrEqual(answered);
}

function attempt(ours, question) {
  try {
    return { value: JSON.parse(JSON.stringify(ours(question) ?? null)) };
  } catch (error) {
    if (!(error instanceof PyverError)) throw new Error(`Crashed on ${JSON.stringify(question)}`, { cause: error });
    return { error: error.message, isRefusal: error instanceof NeedsPythonError || error instanceof LimitError };
  }
}
