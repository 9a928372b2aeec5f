import { InvalidTagError, quote } from "../../errors.ts";
import type { GitConfig } from "./command.ts";
import type { GitRepository } from "./repository.ts";

/** Changing a ref starts hooks, and `core.hooksPath` may point into the checkout. */
export const NO_HOOKS: GitConfig = [["core.hooksPath", "/dev/null"]];

// The rules of git-check-ref-format, and those that `git tag` adds.
const BAD_NAME = /[^!-~\u0080-\uffff]|[~^:?*[\\]|\.\.|@\{|(^|\/)(\.|\/|$)|\.lock(\/|$)|\.$|^-|^(@|HEAD)$/;
// A loose ref is a file, whose name takes ".lock" while it is written.
const MAX_NAME_BYTES = 250;

interface Tagger {
  readonly name: string;
  readonly email: string;
  readonly date: Date;
}

export interface Annotation {
  readonly message: string;
  readonly tagger: Tagger;
}

export function isValidTagName(name: string): boolean {
  return Buffer.byteLength(name) <= MAX_NAME_BYTES && !BAD_NAME.test(name);
}

export function checkTagName(name: string): void {
  if (isValidTagName(name)) return;
  throw new InvalidTagError(
    `${quote(name)} is not a valid name for a Git tag.`,
    "Set a `tag-format` that `git check-ref-format` accepts: no spaces, `..`, leading `-` or any of `~^:?*[\\`.",
  );
}

/** The user, if git knows who that is. */
export async function identityOf(git: GitRepository): Promise<{ name: string; email: string }> {
  const identity = await git.tryQuery(["var", "GIT_COMMITTER_IDENT"]);
  const [, name = "pyver", email = "pyver@example.invalid"] = /^([^<]*) <([^>]*)>/.exec(identity.stdout) ?? [];
  return { name, email };
}

/** An annotation by the user, dated now. */
export async function annotate(git: GitRepository, message: string): Promise<Annotation> {
  return { message: `${message.trimEnd()}\n`, tagger: { ...(await identityOf(git)), date: new Date() } };
}

/** What a tag's ref holds: its own object, or the commit. Undefined when there is no such tag. */
export async function tagId(git: GitRepository, name: string): Promise<string | undefined> {
  const { stdout } = await git.command.attempt(["rev-parse", "--verify", "--quiet", `refs/tags/${name}`]);
  return stdout.trim() || undefined;
}

export async function storeTagObject(git: GitRepository, object: string): Promise<string> {
  return (await git.command.run(["hash-object", "-t", "tag", "-w", "--stdin"], { input: object })).trim();
}

/** The content of a tag object. Unlike `git tag`, writing one needs no identity and signs nothing. */
export function tagObject(name: string, commit: string, { message, tagger }: Annotation): string {
  const seconds = Math.floor(tagger.date.getTime() / 1000);
  return `object ${commit}\ntype commit\ntag ${name}\ntagger ${tagger.name} <${tagger.email}> ${seconds} +0000\n\n${message}`;
}

/** Annotated when there is an `object`. Fails rather than move a tag. */
export async function writeTag(git: GitRepository, name: string, commit: string, object?: string): Promise<void> {
  const id = object === undefined ? commit : await storeTagObject(git, object);
  await git.command.run(["update-ref", `refs/tags/${name}`, id, ""], { config: NO_HOOKS });
  git.forget();
}
