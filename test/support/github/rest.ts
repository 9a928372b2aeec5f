// GitHub's calls for refs and tags, answered from a real bare repository. Each gives `{ status, body }`.
import { execFileSync } from "node:child_process";
import { cleanEnv } from "../repo.ts";

const TAGGER = "github-actions[bot] <41898282+github-actions[bot]@users.noreply.github.com>";

export function refusal(status, message) {
  return { status, body: { message, documentation_url: "https://docs.example/rest", status: String(status) } };
}

/** Undefined when git fails. */
function git(bare, args, input = undefined) {
  try {
    return execFileSync("git", args, { cwd: bare.root, env: cleanEnv(), input, encoding: "utf8", stdio: "pipe" });
  } catch {
    return undefined;
  }
}

function refsFrom({ bare, url }, prefix) {
  const lines = git(bare, ["for-each-ref", "--format=%(refname) %(objecttype) %(objectname)"]).split("\n");
  return lines
    .filter((line) => line.startsWith(prefix))
    .map((line) => {
      const [ref, type, sha] = line.split(" ");
      return {
        ref,
        node_id: "REF",
        url: `${url}/git/${ref}`,
        object: { type, sha, url: `${url}/git/${type}s/${sha}` },
      };
    });
}

function getRef(place, { ref }) {
  const body = refsFrom(place, `refs/${ref} `)[0];
  return body ? { status: 200, body } : refusal(404, "Not Found");
}

function getTag({ bare, url }, { tag_sha }) {
  const text = git(bare, ["cat-file", "tag", tag_sha]);
  if (text === undefined) return refusal(404, "Not Found");
  const fields = /^object (\w+)\ntype (\w+)\ntag (.*?)\ntagger (.*?) <(.*?)> (\d+) \S+\n\n(.*)$/s;
  const [, sha, type, tag, name, email, seconds, message] = fields.exec(text);
  const tagger = { name, email, date: new Date(seconds * 1000).toISOString().replace(".000", "") };
  const object = { sha, type, url: `${url}/git/${type}s/${sha}` };
  const body = { node_id: "TAG", sha: tag_sha, url: `${url}/git/tags/${tag_sha}`, tag, message, tagger, object };
  return { status: 200, body };
}

function createTag(place, { tag, message, object, type }) {
  const tagger = `${TAGGER} ${Math.floor(Date.now() / 1000)} +0000`;
  const text = `object ${object}\ntype ${type}\ntag ${tag}\ntagger ${tagger}\n\n${message}`;
  const sha = git(place.bare, ["mktag"], text)?.trim();
  return sha ? { ...getTag(place, { tag_sha: sha }), status: 201 } : refusal(422, "Could not verify object");
}

function createRef(place, { ref, sha }) {
  if (git(place.bare, ["cat-file", "-e", sha]) === undefined) return refusal(422, "Object does not exist");
  const created = git(place.bare, ["update-ref", ref, sha, ""]) !== undefined;
  const found = getRef(place, { ref: ref.replace(/^refs\//, "") });
  if (created) return { ...found, status: 201 };
  return refusal(422, found.status === 200 ? "Reference already exists" : "Reference update failed");
}

/** By the operation's id in the API's description. */
export const OPERATIONS = {
  "git/get-ref": getRef,
  "git/get-tag": getTag,
  "git/list-matching-refs": (place, { ref }) => ({ status: 200, body: refsFrom(place, `refs/${ref}`) }),
  "git/create-tag": createTag,
  "git/create-ref": createRef,
};
