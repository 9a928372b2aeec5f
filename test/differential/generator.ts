import { stringify } from "smol-toml";
import type { Repo } from "../support/repo.ts";
import type { Random } from "./random.ts";

/** What a generator says about the project that it made. */
export interface Case {
  /** The project's folder, when it is not the root. */
  readonly folder?: string;
  /** For both the action and the backend. */
  readonly env?: Record<string, string>;
  /** Why the action may refuse this project although its backend builds it. Otherwise a refusal fails the run. */
  readonly mayRefuse?: string;
}

/** Makes one project in `repo`, an empty folder. Every choice must come from `random`. */
export type Generator = (random: Random, repo: Repo) => Case | undefined;

/** The default export of each file in generators/, by the name that `--tool` takes. */
export type Generators = Record<string, Generator>;

/** A pyproject.toml for the project `demo`, whose version is dynamic. Keys whose value is undefined are left out. */
export function pyproject({ requires, backend, project = {}, tool = undefined }): string {
  return stringify({
    "build-system": { requires, "build-backend": backend },
    project: project === null ? undefined : { name: "demo", description: "A demo.", dynamic: ["version"], ...project },
    tool,
  });
}
