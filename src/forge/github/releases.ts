import { createHash } from "node:crypto";
import { createReadStream, openAsBlob } from "node:fs";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import { quote } from "../../errors.ts";
import { retrying } from "../../retry.ts";
import { type GitHubClient, listOf, malformed, pageOf, type Rest } from "./client.ts";

const PAGE_SIZE = 100;

export interface NewRelease {
  readonly tag: string;
  readonly notes: string;
  readonly isPrerelease: boolean;
  readonly isLatest: boolean;
  readonly staysDraft: boolean;
  /** Absolute paths. */
  readonly files: readonly string[];
}

export interface ReleaseResult {
  readonly outcome: "created" | "completed" | "existed";
  readonly url: string | undefined;
}

type Release = Awaited<ReturnType<Rest["repos"]["getRelease"]>>["data"];
type Asset = Release["assets"][number];

/**
 * Drafts the tag's release, attaches the files and then publishes it, which is the only order that an immutable
 * release allows. What is there already is kept, so a run that stopped half way is finished by the next.
 */
export async function ensureRelease(client: GitHubClient, wanted: NewRelease): Promise<ReleaseResult> {
  let isNew = false;
  const release = await retrying(async () => {
    const found = await findRelease(client, wanted.tag);
    if (found) return found;
    isNew = true;
    return createDraft(client, wanted);
  });
  let isChanged = false;
  for (const file of wanted.files) {
    if (await retrying(() => attach(client, release, file))) isChanged = true;
  }
  const publishes = release.draft && !wanted.staysDraft;
  const { html_url: url } = publishes ? await retrying(() => publish(client, release, wanted)) : release;
  if (isNew) return { outcome: "created", url };
  return { outcome: isChanged || publishes ? "completed" : "existed", url };
}

async function findRelease(client: GitHubClient, tag: string): Promise<Release | undefined> {
  const request = client.rest.repos.getReleaseByTag({ ...client.repository, tag });
  const published = await client.answerIfFound("release", `find the release of ${quote(tag)}`, request);
  return published ? pageOf(published.data, "id") : oldestRelease(client, tag);
}

/** Drafts show only in the list, at its start. Several can share a tag, and all runs must agree on one. */
async function oldestRelease(client: GitHubClient, tag: string): Promise<Release | undefined> {
  const request = client.rest.repos.listReleases({ ...client.repository, per_page: PAGE_SIZE });
  const { data } = await client.answer("release", `find the release of ${quote(tag)}`, request);
  const releases = listOf(data).filter((each) => each.tag_name === tag);
  return releases.map((each) => pageOf(each, "id")).sort((a, b) => a.id - b.id)[0];
}

async function createDraft(client: GitHubClient, { tag, notes, isPrerelease }: NewRelease): Promise<Release> {
  const { rest, repository } = client;
  const request = rest.repos.createRelease({
    ...repository,
    tag_name: tag,
    name: tag,
    body: notes,
    prerelease: isPrerelease,
    draft: true,
  });
  const ours = pageOf((await client.answer("release", `draft the release of ${quote(tag)}`, request)).data, "id");
  const oldest = await oldestRelease(client, tag);
  if (!oldest || oldest.id >= ours.id) return ours;
  // Another run drafted it at the same moment.
  await client.answerIfFound(
    "release",
    "drop a second draft",
    rest.repos.deleteRelease({ ...repository, release_id: ours.id }),
  );
  return oldest;
}

/** Uploads a file unless the release has it. Gives whether it did. */
async function attach(client: GitHubClient, release: Release, file: string): Promise<boolean> {
  const { rest, repository } = client;
  const name = path.basename(file);
  const action = `attach ${quote(name)} to the release`;
  const existing = (await listAssets(client, release)).find((asset) => looseName(asset.name) === looseName(name));
  if (existing) {
    // What people may have downloaded stays. A draft gets the file of this run, which is the one that is uploaded.
    if (existing.state === "uploaded" && (!release.draft || existing.digest === (await digestOf(file)))) return false;
    await client.answerIfFound(
      "release",
      action,
      rest.repos.deleteReleaseAsset({ ...repository, asset_id: existing.id }),
    );
  }
  const content = await openAsBlob(file);
  const request = rest.repos.uploadReleaseAsset({
    ...repository,
    release_id: release.id,
    url: `${uploadAddress(release)}{?name}`,
    name,
    // Octokit's types ask for a string, but it hands the body on as it is.
    data: content as unknown as string,
    headers: { "content-type": "application/octet-stream" },
  });
  await client.answer("release", action, request);
  return true;
}

async function listAssets(client: GitHubClient, { id }: Release): Promise<(Asset & { digest?: string | null })[]> {
  const assets: Asset[] = [];
  // A release holds at most 1,000.
  for (let page = 1; page <= 10 && assets.length === (page - 1) * PAGE_SIZE; page++) {
    const request = client.rest.repos.listReleaseAssets({
      ...client.repository,
      release_id: id,
      per_page: PAGE_SIZE,
      page,
    });
    assets.push(...listOf((await client.answer("release", "list the release's files", request)).data));
  }
  return assets;
}

/** Uploads go to another host than the API's, which the release names. */
function uploadAddress({ upload_url: template, html_url: page }: Release): string {
  const address = String(template).replace(/\{.*$/, "");
  // The token goes along, so only a server that is plain HTTP itself may name a plain address.
  if (!URL.canParse(address) || (!address.startsWith("https:") && page.startsWith("https:"))) throw malformed();
  return address;
}

/** GitHub replaces special characters in a file's name, such as an epoch's `!`. */
function looseName(name: string): string {
  return String(name).replace(/[^\w-]+/g, ".");
}

async function digestOf(file: string): Promise<string> {
  const hash = createHash("sha256");
  await pipeline(createReadStream(file), hash);
  return `sha256:${hash.digest("hex")}`;
}

async function publish(
  client: GitHubClient,
  release: Release,
  { tag, isLatest, isPrerelease }: NewRelease,
): Promise<Release> {
  const prerelease = isPrerelease || release.prerelease;
  const request = client.rest.repos.updateRelease({
    ...client.repository,
    release_id: release.id,
    // A draft that is updated without its tag loses it.
    tag_name: tag,
    draft: false,
    prerelease,
    make_latest: isLatest && !prerelease ? "true" : "false",
  });
  return pageOf((await client.answer("release", `publish the release of ${quote(tag)}`, request)).data, "id");
}
