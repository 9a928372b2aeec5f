import { setTimeout as sleep } from "node:timers/promises";
import { RemoteError } from "./errors.ts";

const BACKOFF_MS = [500, 1000, 2000];
const MAX_TOTAL_WAIT_MS = 180_000;

/** A failure that may pass by itself. `waitMs` is how long the server asked to be left alone. */
export class TransientError extends RemoteError {
  readonly waitMs: number | undefined;

  constructor(message: string, remedy: string, waitMs?: number) {
    super(message, remedy);
    this.waitMs = waitMs;
  }
}

/** Repeats work that fails with a TransientError, within bounds on the tries and on the time spent waiting. */
export async function retrying<T>(work: () => Promise<T>): Promise<T> {
  let waitedMs = 0;
  for (const backoffMs of BACKOFF_MS) {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof TransientError)) throw error;
      const waitMs = Math.max(backoffMs, error.waitMs ?? 0);
      waitedMs += waitMs;
      if (waitedMs > MAX_TOTAL_WAIT_MS) throw error;
      await sleep(waitMs);
    }
  }
  return work();
}
