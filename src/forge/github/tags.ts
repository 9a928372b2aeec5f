import { LimitError, quote } from "../../errors.ts";
import { retrying, TransientError } from "../../retry.ts";
import type { Annotation } from "../../vcs/git/local-tag.ts";
import type { Tag } from "../../vcs/repository.ts";
import { type GitHubClient, type GitObject, idOf, listOf, malformed, objectOf, type Rest } from "./client.ts";
import { RateLimitError, RefRefusedError } from "./refusals.ts";

const MAX_NESTING = 8;
const MAX_PAGES = 50;

export interface RemoteTag {
  /** The ref's value: a tag object, or the commit itself. */
  readonly id: string;
  readonly commit: string;
  readonly annotation?: Annotation | undefined;
}

interface Wanted {
  readonly name: string;
  readonly commit: string;
  readonly message?: string | undefined;
}

type Ensured = RemoteTag & { readonly created: boolean };
type TagData = Awaited<ReturnType<Rest["git"]["getTag"]>>["data"];

/** Creates the tag unless one of its name exists, and gives the tag that GitHub then has. */
export function ensureTag(client: GitHubClient, { name, commit, message }: Wanted): Promise<Ensured> {
  let ours: RemoteTag | undefined;
  let replyWasLost = false;
  const settle = (remote: RemoteTag): Ensured => ({ ...remote, created: replyWasLost && remote.id === ours?.id });
  return retrying(async () => {
    const before = await findTag(client, name);
    if (before) return settle(before);
    ours ??= message === undefined ? { id: commit, commit } : await createObject(client, name, commit, message);
    try {
      const request = client.rest.git.createRef({ ...client.repository, ref: `refs/tags/${name}`, sha: ours.id });
      const { data } = await client.answer("tag", `create the tag ${quote(name)}`, request);
      if (objectOf(data).sha !== ours.id) throw malformed();
      return { ...ours, created: true };
    } catch (error) {
      if (error instanceof RateLimitError) throw error;
      replyWasLost ||= error instanceof TransientError && !(error instanceof RefRefusedError);
      // No status proves what became of the ref: a rival may have made it, or we did and the reply was lost.
      const after = await findTag(client, name).catch(() => undefined);
      if (after) return settle(after);
      throw error;
    }
  });
}

/** Every tag. An annotated one costs a request, so one that is not needed has its own id in place of its commit. */
export async function listTags(client: GitHubClient, isNeeded: (name: string) => boolean): Promise<Tag[]> {
  const tags: Tag[] = [];
  // The list usually comes whole, but the API's description allows a link to a next page.
  for (let page = 1; page <= MAX_PAGES; page++) {
    const { refs, hasMore } = await retrying(() => listPage(client, page));
    for (const { name, object } of refs) {
      const commit = isNeeded(name) ? (await retrying(() => peel(client, name, object))).commit : object.sha;
      tags.push({ name, commit });
    }
    if (!hasMore) return tags;
  }
  throw new LimitError(`GitHub lists more than ${MAX_PAGES} pages of tags.`, "Run actions/checkout before this step.");
}

async function listPage(
  client: GitHubClient,
  page: number,
): Promise<{ refs: { name: string; object: GitObject }[]; hasMore: boolean }> {
  const request = client.rest.git.listMatchingRefs({ ...client.repository, ref: "tags/", ...(page > 1 && { page }) });
  const { data, headers } = await client.answer("tag", "list the tags", request);
  const refs = listOf(data).flatMap((entry) => {
    const [, name] = /^refs\/tags\/(.+)/.exec(entry.ref) ?? [];
    return name === undefined ? [] : { name, object: objectOf(entry) };
  });
  return { refs, hasMore: headers.link?.includes('rel="next"') === true };
}

async function findTag(client: GitHubClient, name: string): Promise<RemoteTag | undefined> {
  const request = client.rest.git.getRef({ ...client.repository, ref: `tags/${name}` });
  const answer = await client.answerIfFound("tag", `read the tag ${quote(name)}`, request);
  return answer && peel(client, name, objectOf(answer.data));
}

/** Follows annotated tags, which can nest, down to the commit. */
async function peel(client: GitHubClient, name: string, object: GitObject): Promise<RemoteTag> {
  let current = object;
  let annotation: Annotation | undefined;
  for (let depth = 0; current.type === "tag"; depth++) {
    if (depth === MAX_NESTING) {
      throw new LimitError(
        `The tag ${quote(name)} is nested more than ${MAX_NESTING} deep.`,
        "Point it straight at a commit.",
      );
    }
    const request = client.rest.git.getTag({ ...client.repository, tag_sha: current.sha });
    const { data } = await client.answer("tag", `read the tag ${quote(name)}`, request);
    current = objectOf(data);
    annotation ??= annotationOf(data);
  }
  return { id: object.sha, commit: current.sha, annotation };
}

/** The object alone is no tag yet, so making one twice does no harm. */
async function createObject(client: GitHubClient, name: string, commit: string, text: string): Promise<RemoteTag> {
  const message = `${text.trimEnd()}\n`;
  const request = client.rest.git.createTag({
    ...client.repository,
    tag: name,
    message,
    object: commit,
    type: "commit",
  });
  const { data } = await client.answer("tag", `create the tag ${quote(name)}`, request);
  if (objectOf(data).sha !== commit) throw malformed();
  return { id: idOf(data.sha), commit, annotation: annotationOf(data) };
}

function annotationOf({ message, tagger }: Partial<TagData>): Annotation | undefined {
  const date = new Date(tagger?.date ?? "");
  if (typeof message !== "string" || !tagger || Number.isNaN(date.getTime())) return undefined;
  return { message, tagger: { name: String(tagger.name), email: String(tagger.email), date } };
}
