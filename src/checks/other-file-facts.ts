import type { Origin } from "../errors.ts";

/** The version that another file carries. */
export interface Copy {
  readonly version: string;
  readonly origin: Origin;
}

/** A requirement that excludes the version which the package has in this repository. */
export interface StalePin extends Copy {
  readonly name: string;
  readonly specifier: string;
}

/** What goes wrong because this run changes files. */
export interface WrittenFacts {
  /** The lines that raise with the new version, and did not with the old. */
  readonly brokenImports: readonly Origin[];
  /** The files that hold the new version, but reach the sdist only once they are committed. */
  readonly missingFromSdist: readonly string[];
}

/** What the checks know of the other files that carry the version. */
export interface CopyFacts extends WrittenFacts {
  readonly matchFiles: readonly Copy[];
  /** Lock files, the package's own `__version__`, and what this run's edits leave behind in the files that they change. */
  readonly otherCopies: readonly Copy[];
  readonly stalePins: readonly StalePin[];
  readonly trackedGeneratedFiles: readonly string[];
}
