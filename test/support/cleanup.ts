import { onTestFinished } from "vitest";

/** Runs something when the test ends; or the process, for a script that uses these parts without the test runner. */
export function whenDone(work) {
  if (process.env.VITEST) onTestFinished(work);
  else process.setMaxListeners(0).once("exit", work);
}
