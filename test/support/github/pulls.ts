// GitHub's calls for pull requests. Each gives `{ status, body }`.

import { tipOf } from "./git-data.ts";
import { refusal } from "./refusal.ts";

/** An open pull request follows its branch. */
function shown(place, pull) {
  const sha = pull.state === "open" ? tipOf(place, pull.head.ref) : pull.head.sha;
  return { ...pull, head: { ...pull.head, sha } };
}

function list(place, { state = "open", head, base }) {
  const matches = (pull) =>
    [pull.state, "all"].includes(state) &&
    (head === undefined || head === `${place.owner}:${pull.head.ref}`) &&
    (base === undefined || base === pull.base.ref);
  return {
    status: 200,
    body: place.pulls
      .filter(matches)
      .map((pull) => shown(place, pull))
      .reverse(),
  };
}

function create(place, { head, base, title, body }) {
  const invalid = (message) => refusal(422, "Validation Failed", [{ code: "custom", message }]);
  if (!place.settings.actionsMayOpenPullRequests) {
    return refusal(403, "GitHub Actions is not permitted to create or approve pull requests.");
  }
  if (!tipOf(place, head) || !tipOf(place, base)) return invalid("No such branch");
  if (body.length > 65_536) return invalid("body is too long (maximum is 65536 characters)");
  if (list(place, { head: `${place.owner}:${head}`, base }).body.length > 0) {
    return invalid(`A pull request already exists for ${place.owner}:${head}.`);
  }
  const number = place.pulls.length + 1;
  const html_url = `${place.page}/pull/${number}`;
  const pull = {
    number,
    html_url,
    title,
    body,
    state: "open",
    merged_at: null,
    head: { ref: head },
    base: { ref: base },
  };
  place.pulls.push(pull);
  return { status: 201, body: shown(place, pull) };
}

function update(place, { pull_number, title, body, state }) {
  const pull = place.pulls[pull_number - 1];
  if (!pull) return refusal(404, "Not Found");
  pull.head = shown(place, pull).head;
  Object.assign(pull, { title: title ?? pull.title, body: body ?? pull.body, state: state ?? pull.state });
  return { status: 200, body: shown(place, pull) };
}

export const PULL_OPERATIONS = { "pulls/list": list, "pulls/create": create, "pulls/update": update };
