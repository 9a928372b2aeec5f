import type { NewCommit } from "../../forge/commits.ts";
import type { NewRelease } from "../../forge/github/releases.ts";
import type { Checkout } from "../../project/checkout.ts";
import type { Edit } from "../../project/text.ts";
import type { GitRepository } from "../../vcs/git/repository.ts";

export type Variables = Readonly<Record<string, string>>;

interface ForProjects {
  /** The folders of the projects that share the action. */
  readonly folders: readonly string[];
}

/** Puts the release commit on a branch, and moves the checkout to it. */
export interface Commit extends ForProjects {
  readonly kind: "commit";
  readonly git: GitRepository;
  readonly branch: string;
  readonly isPublic: boolean;
  readonly parent: string;
  /** Undefined when HEAD is that commit already, made by `create-commit: local`, and only has to be pushed. */
  readonly content: Omit<NewCommit, "parent"> | undefined;
}

/** Tags HEAD, as the actions before it leave it. */
export interface Tag extends ForProjects {
  readonly kind: "tag";
  readonly git: GitRepository;
  readonly name: string;
  readonly isPublic: boolean;
  /** Whether it is where it is to be already, so that the action only makes sure. */
  readonly existsAlready: boolean;
  /** None makes a lightweight tag. */
  readonly message: string | undefined;
  /** Whether the step fails, and so nothing more is done, when the tag turns out to be on another commit. */
  readonly isRequired: boolean;
}

/** Keeps the release commit in one open pull request, or closes that when there is no `proposal`. */
export interface PullRequest extends ForProjects {
  readonly kind: "pull-request";
  readonly git: GitRepository;
  readonly branch: string;
  readonly base: string;
  readonly proposal: { readonly commit: NewCommit; readonly title: string; readonly body: string } | undefined;
}

/** Makes the page of a tag on GitHub. */
export interface Release extends ForProjects, NewRelease {
  readonly kind: "release";
  readonly git: GitRepository | undefined;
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

export type Action = Commit | Tag | WriteFiles | PullRequest | Release | ExportEnv;
export type ActionOf<Kind extends Action["kind"]> = Extract<Action, { kind: Kind }>;

const ORDER: readonly Action["kind"][] = ["commit", "tag", "write-files", "release", "pull-request", "export-env"];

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
