import { attempt, InvalidTagError, messageOf, PyverError, quote, WriteError } from "../errors.ts";
import { fetchRef } from "../vcs/git/fetch.ts";
import { annotate, checkTagName, storeTagObject, tagId, tagObject, writeTag } from "../vcs/git/local-tag.ts";
import { originUrl } from "../vcs/git/remote.ts";
import type { GitRepository } from "../vcs/git/repository.ts";
import type { Tag } from "../vcs/repository.ts";
import { pushTag } from "./git-remote.ts";
import type { RemoteTag } from "./github/tags.ts";
import { connect, type Server } from "./server.ts";

export interface NewTag {
  readonly name: string;
  readonly commit: string;
  /** None makes a lightweight tag. */
  readonly message?: string | undefined;
}

export interface TagResult {
  readonly outcome: "created" | "existed" | "elsewhere";
  /** Where the tag is. */
  readonly commit: string;
}

/** What the server has after the attempt. Its id is known unless a rival's tag was met on a push. */
type Published = Partial<RemoteTag> & { readonly commit: string; readonly created: boolean };

/** Creates a tag on the server, if there is one, and then here. Safe to repeat: a tag is never moved or deleted. */
export async function createTag(git: GitRepository, tag: NewTag, server: Server | undefined): Promise<TagResult> {
  const { name, commit } = tag;
  const local = await findLocal(git, name);
  if (!server) {
    if (local) return { outcome: local.commit === commit ? "existed" : "elsewhere", commit: local.commit };
    await writeTag(git, name, commit, await objectFor(git, tag));
    return { outcome: "created", commit };
  }
  if (local && local.commit !== commit) return { outcome: "elsewhere", commit: local.commit };
  const localId = local && (await tagId(git, name));
  const remote = await publish(git, tag, server, localId);
  if (remote.commit !== commit) return { outcome: "elsewhere", commit: remote.commit };
  if (localId === undefined || localId !== remote.id) await copyHere(git, name, server, remote, local !== undefined);
  return { outcome: remote.created ? "created" : "existed", commit };
}

/** The server's tags, for when git cannot list them. Only those that `isNeeded` names are sure to have their commit. */
export async function tagsFromApi(
  git: GitRepository | undefined,
  server: Server,
  isNeeded: (name: string) => boolean,
): Promise<Tag[]> {
  const [github, client] = await connect(git, server);
  return github.listTags(client, isNeeded);
}

/** Also refuses a name that could not be written here, before it is made on the server for good. */
async function findLocal(git: GitRepository, name: string): Promise<Tag | undefined> {
  checkTagName(name);
  const tags = await git.tags();
  const clash = tags.find((tag) => tag.name.startsWith(`${name}/`) || name.startsWith(`${tag.name}/`));
  if (clash) {
    throw new InvalidTagError(
      `Git cannot keep a tag ${quote(name)} beside the tag ${quote(clash.name)}.`,
      "Choose another `tag-format`.",
    );
  }
  return tags.find((tag) => tag.name === name);
}

async function objectFor(git: GitRepository, { name, commit, message }: NewTag): Promise<string | undefined> {
  return message === undefined ? undefined : tagObject(name, commit, await annotate(git, message));
}

async function publish(
  git: GitRepository,
  tag: NewTag,
  server: Server,
  localId: string | undefined,
): Promise<Published> {
  // The API cannot carry a tag object that exists already, whose signature would be lost.
  const hasOwnObject = localId !== undefined && localId !== tag.commit && (await originUrl(git)) !== undefined;
  if (server.isGitHub && !hasOwnObject) {
    const [github, client] = await connect(git, server);
    return github.ensureTag(client, localId === tag.commit ? { ...tag, message: undefined } : tag);
  }
  const object = localId === undefined ? await objectFor(git, tag) : undefined;
  const id = localId ?? (object === undefined ? tag.commit : await storeTagObject(git, object));
  return pushTag(git, server, { ...tag, id });
}

/** Gives the checkout the very object that the server has, because `git fetch --tags` fails on a tag that differs. */
async function copyHere(
  git: GitRepository,
  name: string,
  server: Server,
  remote: Published,
  isHere: boolean,
): Promise<void> {
  const { id, commit, annotation } = remote;
  try {
    if (!isHere && id === commit) return await writeTag(git, name, commit);
    // A tag that the API has just made can be rebuilt exactly, which saves a fetch.
    const rebuilt = annotation && tagObject(name, commit, annotation);
    if (!isHere && rebuilt && (await storeTagObject(git, rebuilt)) === id)
      return await writeTag(git, name, commit, rebuilt);
    const failure = await attempt(() => fetchRef(git, server, `refs/tags/${name}`, `refs/tags/${name}`));
    // The build needs the tag more than a later fetch needs the same object.
    if (failure instanceof PyverError && !isHere) {
      await writeTag(git, name, commit, rebuilt ?? (await objectFor(git, { name, commit, message: name })));
    }
  } catch (error) {
    throw new WriteError(
      `The tag ${quote(name)} is on the server, but could not be added to the checkout: ${messageOf(error)}`,
      "Make the .git folder writable, and run the job again.",
    );
  }
}
