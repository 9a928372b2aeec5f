import vm from "node:vm";
import { LimitError } from "../errors.ts";

const LIMIT_MS = 2000;

/** Only a context can stop a running RegExp. `work` is set just while a limit runs, so no call sees another's. */
const slot: { work?: (() => unknown) | undefined } = {};

/**
 * Runs synchronous work and stops it after two seconds. A limit costs a thread, but calls inside it share it: put one
 * around a loop that matches many tags.
 */
export function withTimeLimit<T>(work: () => T, what = "The pattern"): T {
  if (slot.work) return work();
  slot.work = work;
  try {
    return vm.runInNewContext("work()", slot, { timeout: LIMIT_MS, displayErrors: false });
  } catch (error) {
    if ((error as NodeJS.ErrnoException | undefined)?.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    throw new LimitError(
      `${what} was still running after ${LIMIT_MS / 1000} seconds.`,
      "Simplify it; a repeat inside a repeat, such as (a+)+, is the usual cause.",
    );
  } finally {
    slot.work = undefined;
  }
}
