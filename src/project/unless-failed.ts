import { PyverError } from "../errors.ts";

/** For a file that nobody asked to have read: one that cannot be is passed over. */
export function unlessFailed<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof PyverError) return undefined;
    throw error;
  }
}
