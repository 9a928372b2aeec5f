import type { Origin } from "../errors.ts";

/** The version that another file carries. */
export interface Copy {
  readonly version: string;
  readonly origin: Origin;
}

/** What the checks know of the other files that carry the version. */
export interface CopyFacts {
  readonly matchFiles: readonly Copy[];
  /** uv.lock and the package's own `__version__`. */
  readonly otherCopies: readonly Copy[];
  readonly trackedGeneratedFiles: readonly string[];
}
