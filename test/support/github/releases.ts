// GitHub's calls for releases, with immutable releases turned on. Each gives `{ status, body }`.
import { createHash } from "node:crypto";
import { createRef, getRef } from "./git-data.ts";
import { refusal } from "./refusal.ts";

const NOT_FOUND = refusal(404, "Not Found");
const invalid = (code) => refusal(422, "Validation Failed", [{ code }]);
const byId = (place, id) => place.releases.find((release) => release.id === Number(id));
const published = (place, tag) => place.releases.find((release) => release.tag_name === tag && !release.draft);
const pageOf = (items, { page = 1, per_page = 30 }) => items.slice((page - 1) * per_page, page * per_page);

/** As on GitHub, publishing makes a missing tag on the default branch's tip, and makes the release the latest. */
function publish(place, release, makeLatest = "true") {
  release.draft = false;
  if (getRef(place, { ref: `tags/${release.tag_name}` }).status === 404) {
    createRef(place, { ref: `refs/tags/${release.tag_name}`, sha: place.bare.head });
  }
  if (makeLatest === "true" && !release.prerelease) place.settings.latestRelease = release.tag_name;
}

function create(place, { tag_name, name, body, draft = false, prerelease = false, make_latest }) {
  if (!draft && published(place, tag_name)) return invalid("already_exists");
  if (body?.length > 125_000) return invalid("too_long");
  const id = ++place.settings.lastId;
  const upload_url = `${place.uploadUrl}/releases/${id}/assets{?name,label}`;
  const html_url = `${place.page}/releases/${id}`;
  const release = { id, tag_name, name, body, prerelease, draft: true, assets: [], upload_url, html_url };
  place.releases.push(release);
  if (!draft) publish(place, release, make_latest);
  return { status: 201, body: release };
}

function update(place, { release_id, draft, prerelease, make_latest }) {
  const release = byId(place, release_id);
  if (!release) return NOT_FOUND;
  release.prerelease = prerelease ?? release.prerelease;
  if (draft === false && release.draft) {
    if (published(place, release.tag_name)) return invalid("already_exists");
    publish(place, release, make_latest);
  }
  return { status: 200, body: release };
}

function upload(place, { release_id, name, bytes }) {
  const release = byId(place, release_id);
  if (!release) return NOT_FOUND;
  if (!release.draft) return refusal(422, "Cannot upload assets to an immutable release.");
  const stored = name.replace(/[^\w.+-]/g, ".");
  if (release.assets.some((asset) => asset.name === stored)) return invalid("already_exists");
  const digest = `sha256:${createHash("sha256").update(bytes).digest("hex")}`;
  const asset = { id: ++place.settings.lastId, name: stored, state: "uploaded", size: bytes.length, digest };
  release.assets.push(asset);
  return { status: 201, body: asset };
}

function remove(items, id) {
  const index = items.findIndex((item) => item.id === Number(id));
  return index < 0 ? undefined : { status: 204, removed: items.splice(index, 1) };
}

const found = (body) => (body ? { status: 200, body } : NOT_FOUND);

export const RELEASE_OPERATIONS = {
  "repos/get-release-by-tag": (place, { tag }) => found(published(place, tag)),
  "repos/list-releases": (place, paging) => found(pageOf(place.releases.toReversed(), paging)),
  "repos/list-release-assets": (place, asked) => found(pageOf(byId(place, asked.release_id)?.assets ?? [], asked)),
  "repos/create-release": create,
  "repos/update-release": update,
  "repos/upload-release-asset": upload,
  "repos/delete-release": (place, { release_id }) => remove(place.releases, release_id) ?? NOT_FOUND,
  "repos/delete-release-asset": (place, { asset_id }) =>
    place.releases.map((release) => release.draft && remove(release.assets, asset_id)).find(Boolean) ?? NOT_FOUND,
};
