// GitHub's calls for refs, tags and commits, answered from a real bare repository. Each gives `{ status, body }`.
import { execFileSync } from "node:child_process";
import { cleanEnv } from "../repo.ts";
import { refusal } from "./refusal.ts";

const TAGGER = "github-actions[bot] <41898282+github-actions[bot]@users.noreply.github.com>";

/** Undefined when git fails. */
function git(bare, args, input = undefined, env = {}) {
  try {
    return execFileSync("git", args, { cwd: bare.root, env: cleanEnv(env), input, encoding: "utf8", stdio: "pipe" });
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

export function getRef(place, { ref }) {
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

export function createRef(place, { ref, sha }) {
  if (git(place.bare, ["cat-file", "-e", sha]) === undefined) return refusal(422, "Object does not exist");
  const created = git(place.bare, ["update-ref", ref, sha, ""]) !== undefined;
  const found = getRef(place, { ref: ref.replace(/^refs\//, "") });
  if (created) return { ...found, status: 201 };
  return refusal(422, found.status === 200 ? "Reference already exists" : "Reference update failed");
}

export function tipOf(place, branch) {
  return getRef(place, { ref: `heads/${branch}` }).body.object?.sha;
}

function updateRef(place, { ref, sha, force = false }) {
  const old = getRef(place, { ref }).body.object?.sha;
  if (old === undefined) return refusal(422, "Reference does not exist");
  if (place.settings.protectedBranches.includes(ref.replace(/^heads\//, ""))) {
    return refusal(422, "Repository rule violations found\n\nChanges must be made through a pull request.");
  }
  if (!force && git(place.bare, ["merge-base", "--is-ancestor", old, sha]) === undefined) {
    return refusal(422, "Update is not a fast forward");
  }
  git(place.bare, ["update-ref", `refs/${ref}`, sha]);
  return getRef(place, { ref });
}

function createBlob({ bare }, { content, encoding = "utf-8" }) {
  return {
    status: 201,
    body: { sha: git(bare, ["hash-object", "-w", "--stdin"], Buffer.from(content, encoding)).trim() },
  };
}

function createTree({ bare }, { base_tree = "--empty", tree }) {
  const env = { GIT_INDEX_FILE: bare.path("api-index") };
  git(bare, ["read-tree", base_tree], undefined, env);
  const entries = tree.map(({ mode, sha, path }) => `${mode} ${sha}\t${path}\0`).join("");
  git(bare, ["update-index", "-z", "--index-info"], entries, env);
  const sha = git(bare, ["write-tree"], undefined, env)?.trim();
  return sha && tree.length > 0 ? { status: 201, body: { sha } } : refusal(422, "Invalid tree info");
}

/** GitHub signs a bot's commit only when the request names no author and no committer. */
function createCommit(place, { tree, parents, message, author, committer }) {
  const who = `${TAGGER} ${Math.floor(Date.now() / 1000)} +0000`;
  const signature = author || committer ? [] : ["gpgsig -----BEGIN PGP SIGNATURE-----\n -----END PGP SIGNATURE-----"];
  const headers = [
    `tree ${tree}`,
    ...parents.map((id) => `parent ${id}`),
    `author ${who}`,
    `committer ${who}`,
    ...signature,
  ];
  if (git(place.bare, ["rev-list", "--no-walk", ...parents]) === undefined)
    return refusal(422, "Object does not exist");
  const sha = git(
    place.bare,
    ["hash-object", "-t", "commit", "-w", "--stdin"],
    `${headers.join("\n")}\n\n${message}`,
  ).trim();
  return { status: 201, body: { sha, message, tree: { sha: tree }, parents: parents.map((id) => ({ sha: id })) } };
}

function getCommit({ bare }, { commit_sha: sha }) {
  const text = git(bare, ["log", "-1", "--format=%T %P%n%B", sha]);
  if (text === undefined) return refusal(404, "Not Found");
  const [tree, ...parents] = text.slice(0, text.indexOf("\n")).trim().split(" ");
  const message = text.slice(text.indexOf("\n")).trim();
  return { status: 200, body: { sha, message, tree: { sha: tree }, parents: parents.map((id) => ({ sha: id })) } };
}

/** By the operation's id in the API's description. */
export const GIT_OPERATIONS = {
  "git/get-ref": getRef,
  "git/get-tag": getTag,
  "git/list-matching-refs": (place, { ref }) => ({ status: 200, body: refsFrom(place, `refs/${ref}`) }),
  "git/create-tag": createTag,
  "git/create-ref": createRef,
  "git/update-ref": updateRef,
  "git/create-blob": createBlob,
  "git/create-tree": createTree,
  "git/create-commit": createCommit,
  "git/get-commit": getCommit,
};
