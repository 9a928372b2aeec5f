import type { Checkout } from "../../project/checkout.ts";
import type { Edit } from "../../project/text.ts";
import type { GitRepository } from "../../vcs/git/repository.ts";

export type Variables = Readonly<Record<string, string>>;

interface ForProjects {
  /** The folders of the projects that share the action. */
  readonly folders: readonly string[];
}

/** Tags HEAD, on the server if there is one, and in the checkout. */
export interface Tag extends ForProjects {
  readonly kind: "tag";
  readonly git: GitRepository;
  readonly name: string;
  readonly commit: string;
  /** None makes a lightweight tag. */
  readonly message: string | undefined;
  /** Whether the step fails, and so nothing more is done, when the tag turns out to be on another commit. */
  readonly isRequired: boolean;
  /** Set when the server's tags could not be listed: which of them would release the same version. */
  readonly otherSpellings: { readonly prefix: string; matches(name: string): boolean } | undefined;
}

/** Writes all the projects' files, or none. */
export interface WriteFiles extends ForProjects {
  readonly kind: "write-files";
  readonly files: Checkout;
  readonly edits: readonly Edit[];
}

/** Gives the variables that pin later builds. */
export interface ExportEnv extends ForProjects {
  readonly kind: "export-env";
  readonly pins: readonly Pin[];
}

export interface Pin {
  readonly folder: string;
  /** For the version that the plan releases. */
  readonly variables: Variables;
  /** For the current version, in case that is what the project is left with. Undefined when it is the same one. */
  readonly unreleased: Variables | undefined;
}

export type Action = Tag | WriteFiles | ExportEnv;
export type ActionOf<Kind extends Action["kind"]> = Extract<Action, { kind: Kind }>;

const ORDER: readonly Action["kind"][] = ["tag", "write-files", "export-env"];

/** The actions of several projects as one list: each once, in the order in which they are carried out. */
export function inOrder(actions: readonly Action[]): Action[] {
  return [...new Set(actions)].sort((a, b) => ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind));
}

export function findAction<Kind extends Action["kind"]>(
  actions: readonly Action[],
  kind: Kind,
): ActionOf<Kind> | undefined {
  return actions.find((action): action is ActionOf<Kind> => action.kind === kind);
}
