import { InvalidTagError, LimitError, messageOf, quote, UsageError, WriteError } from "../errors.ts";
import { retrying, TransientError } from "../retry.ts";
import { annotate, checkTagName, tagObject, writeTag } from "../vcs/git/local-tag.ts";
import type { GitRepository } from "../vcs/git/repository.ts";
import type { Tag } from "../vcs/repository.ts";
import { RateLimitError, RefRefusedError } from "./github/refusals.ts";
import type { GitHubTags, RemoteTag } from "./github/tags.ts";
import { checkServer, repositoryOf, type Server } from "./server.ts";

const MAX_PEELED_TAGS = 100;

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

/** Creates a tag on GitHub, if there is a target, and then here. Safe to repeat: a tag is never moved or deleted. */
export async function createTag(git: GitRepository, tag: NewTag, target: Server | undefined): Promise<TagResult> {
  const { name, commit, message } = tag;
  const local = await findLocal(git, name);
  if (local && local.commit !== commit) return { outcome: "elsewhere", commit: local.commit };
  if (!target) {
    if (local) return { outcome: "existed", commit };
    const object = message === undefined ? undefined : tagObject(name, commit, await annotate(git, message));
    await writeTag(git, name, commit, object);
    return { outcome: "created", commit };
  }
  const { remote, created } = await ensureOnGitHub(await connect(git, target), tag);
  if (remote.commit !== commit) return { outcome: "elsewhere", commit: remote.commit };
  if (!local) await copyHere(git, name, remote);
  return { outcome: created ? "created" : "existed", commit };
}

/** GitHub's tags that start with `prefix`. Each annotated one costs a request, so `wanted` should be narrow. */
export async function remoteTags(
  git: GitRepository,
  target: Server,
  prefix: string,
  wanted: (name: string) => boolean,
): Promise<Tag[]> {
  const github = await connect(git, target);
  const refs = (await retrying(() => github.list(prefix))).filter(({ name }) => wanted(name));
  if (refs.filter(({ object }) => object.type === "tag").length > MAX_PEELED_TAGS) {
    throw new LimitError(
      `More than ${MAX_PEELED_TAGS} annotated tags would have to be looked up on GitHub.`,
      "Set `fetch-depth: 0` on the actions/checkout step.",
    );
  }
  const tags: Tag[] = [];
  for (const ref of refs) tags.push({ name: ref.name, commit: (await retrying(() => github.peel(ref))).commit });
  return tags;
}

async function connect(git: GitRepository, target: Server): Promise<GitHubTags> {
  checkServer(target);
  target.mask(target.token);
  const [{ GitHubTags }, repository] = await Promise.all([loadClient(), repositoryOf(git, target)]);
  return new GitHubTags(target, repository);
}

/** @actions/github reads the runner's event file and proxy variables as it loads, and throws if they are malformed. */
async function loadClient(): Promise<typeof import("./github/tags.ts")> {
  try {
    return await import("./github/tags.ts");
  } catch (error) {
    throw new UsageError(
      `GitHub's client could not start: ${quote(messageOf(error))}.`,
      "Check that GITHUB_EVENT_PATH names a JSON file, and that HTTPS_PROXY, if set, starts with http:// or https://.",
    );
  }
}

/** Also refuses a name that could not be written here, before it is made on GitHub for good. */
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

function ensureOnGitHub(github: GitHubTags, tag: NewTag): Promise<{ remote: RemoteTag; created: boolean }> {
  const { name, commit, message } = tag;
  let ours: RemoteTag | undefined;
  let replyWasLost = false;
  const settle = (remote: RemoteTag): { remote: RemoteTag; created: boolean } => ({
    remote,
    created: replyWasLost && remote.id === ours?.id,
  });
  return retrying(async () => {
    const before = await github.find(name);
    if (before) return settle(before);
    ours ??=
      message === undefined
        ? { id: commit, commit }
        : await github.createObject(name, commit, `${message.trimEnd()}\n`);
    try {
      await github.createRef(name, ours.id);
      return { remote: ours, created: true };
    } catch (error) {
      if (error instanceof RateLimitError) throw error;
      replyWasLost ||= error instanceof TransientError && !(error instanceof RefRefusedError);
      // No status proves what became of the ref: a rival may have made it, or we did and the reply was lost.
      const after = await github.find(name).catch(() => undefined);
      if (after) return settle(after);
      throw error;
    }
  });
}

/** Gives the build in the next step the tag that GitHub has. */
async function copyHere(git: GitRepository, name: string, remote: RemoteTag): Promise<void> {
  try {
    const object = remote.id === remote.commit ? undefined : await rebuildObject(git, name, remote);
    await writeTag(git, name, remote.commit, object);
  } catch (error) {
    throw new WriteError(
      `The tag ${quote(name)} is on GitHub, but could not be added to the checkout: ${messageOf(error)}`,
      "Make the .git folder writable, and run the job again.",
    );
  }
}

/** Byte for byte where the API tells enough, because `git fetch --tags` fails on a tag whose object differs. */
async function rebuildObject(git: GitRepository, name: string, { id, commit, annotation }: RemoteTag): Promise<string> {
  const known = annotation ?? (await annotate(git, name));
  const spellings = [known.message, `${known.message}\n`, known.message.trimEnd()];
  const objects = spellings.map((message) => tagObject(name, commit, { ...known, message }));
  const { createHash } = await import("node:crypto");
  const idOf = (object: string): string =>
    createHash(id.length === 64 ? "sha256" : "sha1")
      .update(`tag ${Buffer.byteLength(object)}\0${object}`)
      .digest("hex");
  return objects.find((object) => idOf(object) === id) ?? tagObject(name, commit, known);
}
