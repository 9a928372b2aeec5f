// The evaluator cannot wait for git. So it leaves its questions here, and is run again once they have answers.
import { attempt, NeedsPythonError, PyverError } from "../../../errors.ts";
import type { Reading, Source, SourceContext } from "../../source.ts";

/** One question may be made from the last one's answer. */
const MAX_ROUNDS = 4;
const MAX_QUESTIONS = 20;

/** As in a reading, `state` is set when the answer depends on history. */
export type LateAnswer = Pick<Reading, "state" | "fallback">;

type Work<T> = (context: SourceContext) => Promise<T | undefined>;

/** Undefined until the work is done, and when it gives no answer. Questions that are equal as JSON share one. */
export type AskLater = <T extends LateAnswer>(question: unknown, work: Work<T>) => T | undefined;

/** A source whose project's code may ask about the repository. That is answered only if the version needs it. */
export function withLateAnswers(source: Source): Source {
  return { ...source, read: (context) => readInRounds(source, context) };
}

async function readInRounds(source: Source, context: SourceContext): Promise<Reading> {
  const answers = new Map<string, LateAnswer | undefined>();
  for (let round = 1; ; round++) {
    const open = new Map<string, Work<LateAnswer>>();
    const askLater: AskLater = <T extends LateAnswer>(question: unknown, work: Work<T>) => {
      const key = JSON.stringify(question);
      if (!answers.has(key) && answers.size + open.size < MAX_QUESTIONS) open.set(key, work);
      return answers.get(key) as T | undefined;
    };
    // Only the last round's words reach the report.
    const records: (() => void)[] = [];
    const explain: SourceContext["explain"] = (sentence) => records.push(() => context.explain(sentence));
    const assume: SourceContext["assume"] = (assumption) => records.push(() => context.assume(assumption));
    const reading = await attempt(() => source.read({ ...context, askLater, explain, assume }));
    if (reading instanceof NeedsPythonError && open.size > 0 && round < MAX_ROUNDS) {
      for (const [key, work] of open) {
        const answer = await attempt(() => work(context));
        answers.set(key, answer instanceof PyverError ? undefined : answer);
      }
      continue;
    }
    for (const record of records) record();
    if (reading instanceof PyverError) throw reading;
    const used = reading.state ? undefined : [...answers.values()].find((answer) => answer?.state);
    return used ? { ...reading, state: used.state, fallback: reading.fallback ?? used.fallback } : reading;
  }
}
