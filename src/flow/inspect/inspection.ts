import type { Answer, Facts, Placement, RepositoryFacts } from "../../checks/facts.ts";
import type { Published } from "../../checks/upload-facts.ts";
import type { PyverError } from "../../errors.ts";
import type { TagFormat } from "../../release/tag-format.ts";
import type { GitRepository } from "../../vcs/git/repository.ts";
import type { Loaded } from "../load/index.ts";

/** What the source, the repository, the server and the index say before anything is changed. */
export interface Inspection {
  /** The chosen source's answer, and that of the project's own tool. */
  readonly source: Answer;
  readonly build: Answer;
  /** Whether the backend or the built files gave the version, in place of a source. */
  readonly isFromBuild?: boolean;
  readonly backend?: Facts["backend"];
  readonly backendOutput?: string;
  readonly name: string | undefined;

  readonly git: GitRepository | undefined;
  readonly repository: RepositoryFacts | undefined;
  readonly lacksGitFolder: boolean;
  readonly tagFormat: TagFormat;
  /** From the name of each of origin's branches to its tip. Undefined when origin was not heard. */
  readonly branches: ReadonlyMap<string, string> | undefined;
  readonly originFailure: PyverError | undefined;
  readonly missingHistory?: string | undefined;
  readonly fetched?: boolean;
  readonly placement: Placement;
  readonly published?: Published;

  /** What could not be inspected. It stops the project, whose report still has the rest. */
  readonly error: PyverError | undefined;
  readonly explanation: readonly string[];
}

/** A project after the second stage. */
export interface Inspected {
  readonly loaded: Loaded;
  readonly inspection: Inspection;
}
