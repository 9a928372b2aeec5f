import type { Edit } from "../project/text.ts";
import type { Awaitable, RepositoryState } from "./source.ts";

type Fields = Readonly<Record<string, unknown>>;

/** What each step of a tag-based source is given, and what it returns. */
export interface Steps {
  describe: { input: { folder: string }; output: RepositoryState };
  "tag-to-version": { input: { tag: string }; output: string };
  "next-version": { input: { version: string; state: RepositoryState }; output: string };
  format: { input: { state: RepositoryState; baseVersion: string; nextVersion: string | undefined }; output: string };
  "template-fields": {
    input: {
      version: string;
      state: RepositoryState | undefined;
      baseVersion: string | undefined;
      nextVersion: string | undefined;
    };
    output: Fields;
  };
  write: { input: { folder: string; fields: Fields }; output: Edit[] };
}

export type StepName = keyof Steps;

/**
 * `builtIn` runs only when no plugin replaces the step, so a refusal such as "this method needs Python" belongs
 * inside it. Its result may carry more than the step's output, which a replacement's will lack.
 */
export type RunStep = <Name extends StepName, Own extends Steps[Name]["output"]>(
  name: Name,
  input: Steps[Name]["input"],
  builtIn: () => Awaitable<Own>,
) => Promise<Own | Steps[Name]["output"]>;
