import { writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { placeHead, placementNeedsHistory } from "../../../src/flow/inspect/placement.ts";
import { readWorkflowRun } from "../../../src/forge/context.ts";
import { staticProject } from "../../support/projects.ts";
import { scratchFolder } from "../../support/repo.ts";
import { sharedRepo } from "../support/shared-repo.ts";
import { inspected } from "../support/stages.ts";

function runOf(event, payload, env = {}) {
  const file = `${scratchFolder()}/event.json`;
  writeFileSync(file, typeof payload === "string" ? payload : JSON.stringify(payload));
  return readWorkflowRun({ GITHUB_EVENT_NAME: event, GITHUB_EVENT_PATH: file, GITHUB_REF: "refs/heads/main", ...env });
}

const HOME = { repository: { full_name: "acme/demo", default_branch: "main" } };
const upstream = (event, full_name) => ({
  ...HOME,
  workflow_run: { event, head_sha: "abc", head_repository: { full_name } },
});
const PULL = { base: { ref: "dev" }, head: { repo: { full_name: "fork/demo" } }, merge_commit_sha: "m" };
const OPEN = { isRunsRef: false, isMerged: false };

test.each([
  ["push", HOME, {}, undefined],
  ["push", HOME, { GITHUB_REF: "refs/heads/refs/pull/1" }, undefined],
  ["push", HOME, { GITHUB_REF: "refs/heads/gh-readonly-queue/main/pr-1" }, { isRunsRef: true }],
  ["workflow_dispatch", HOME, { GITHUB_REF: "refs/pull/1/head" }, { isRunsRef: true }],
  ["merge_group", HOME, {}, { isRunsRef: true, isMerged: false }],
  [
    "pull_request_target",
    { pull_request: { ...PULL, merged: false, merged_at: null } },
    {},
    { ...OPEN, mergeCommit: undefined, base: "dev", headRepository: "fork/demo" },
  ],
  ["pull_request", { pull_request: { ...PULL, merged: true } }, {}, { isMerged: true, mergeCommit: "m" }],
  ["pull_request", { pull_request: { merged_at: "" } }, {}, OPEN],
  ["pull_request", { pull_request: { merged_at: false } }, {}, OPEN],
  ["issue_comment", { issue: {} }, {}, undefined],
  ["issue_comment", { issue: { pull_request: {} } }, {}, OPEN],
  ["issue_comment", { issue: { pull_request: { merged_at: "2026-01-01" } } }, {}, { isMerged: true }],
  ["issue_comment", "not JSON", {}, OPEN],
  ...["check_run", "check_suite", "status"].map((event) => [event, HOME, {}, OPEN]),
  ["workflow_run", upstream("push", "acme/demo"), {}, undefined],
  ["workflow_run", upstream("push"), {}, undefined],
  ["workflow_run", upstream("push", "fork/demo"), {}, { headRepository: "fork/demo" }],
  ["workflow_run", upstream("pull_request_target", "acme/demo"), {}, OPEN],
  ["workflow_run", upstream("merge_group", "acme/demo"), {}, OPEN],
  ["workflow_run", "null", {}, OPEN],
])("the pull request of %s with %j and %j", (event, payload, env, expected) => {
  expect(runOf(event, payload, env).pullRequest).toEqual(expected && expect.objectContaining(expected));
});

const NAMES = { GITHUB_WORKSPACE: "/w", GITHUB_REPOSITORY: "acme/demo", GITHUB_SHA: "abc" };
test.each([
  [
    {},
    {
      isOnRunner: false,
      isGitHub: true,
      apiUrl: "https://api.github.com",
      tag: undefined,
      branch: undefined,
      pullRequest: undefined,
    },
  ],
  [
    { GITHUB_ACTIONS: "true", ...NAMES },
    { isOnRunner: true, workspace: "/w", repository: "acme/demo", commit: "abc" },
  ],
  [
    { GITHUB_WORKSPACE: "", GITHUB_REPOSITORY: "", GITHUB_SHA: "" },
    { workspace: undefined, repository: undefined, commit: undefined },
  ],
  [{ GITHUB_REF: "refs/tags/a/v1.0" }, { tag: "a/v1.0", branch: undefined }],
  [{ GITHUB_REF: "refs/heads/refs/tags/v1" }, { tag: undefined, branch: "refs/tags/v1" }],
  [{ GITHUB_REF: "main" }, { branch: "main" }],
  [{ GITHUB_REF: "refs/pull/1/merge" }, { tag: undefined, branch: undefined }],
  [{ GITHUB_API_URL: "https://git.example/api/v1/x/api/v3" }, { isGitHub: true }],
  [{ GITHUB_API_URL: "https://git.example/api/v1" }, { isGitHub: false }],
  [{ GITHUB_API_URL: "https://git.example/api/v1/" }, { isGitHub: false }],
  [
    { GITHUB_RUN_ID: "7", GITHUB_RUN_ATTEMPT: "1", GITHUB_JOB: "build" },
    { job: "7/1/build", isRerun: false },
  ],
  [{ GITHUB_RUN_ATTEMPT: "2" }, { job: undefined, isRerun: true }],
  [{ GITEA_ACTIONS: "true" }, { isGitHub: false }],
  [{ FORGEJO_ACTIONS: "true" }, { isGitHub: false }],
])("the run with %j", (env, expected) => {
  expect(readWorkflowRun(env)).toMatchObject(expected);
});

test("the payload gives the default branch, and the commit of the run before", () => {
  expect(runOf("workflow_run", upstream("push"))).toMatchObject({ defaultBranch: "main", upstreamCommit: "abc" });
});

/** HEAD lies between the tags `before` and `after`. */
const repoWith = (...command) =>
  sharedRepo({ "pyproject.toml": staticProject("1.0") }, (repo) => {
    repo.tag("before").commit().commit().tag("after").git("reset", "-q", "--hard", "HEAD~");
    if (command.length > 0) repo.git(...command);
  });
const PULL_REF = ["update-ref", "refs/remotes/pull/1/head", "HEAD"];
const cloneOf = (name) => ["remote", "add", "origin", `https://git.example/${name}`];

/** Origin's main lacks HEAD and its dev holds it, unless `tips` says otherwise. */
async function place({
  git = [],
  at,
  merge,
  upstream,
  pull,
  options,
  tips = { main: "before", dev: "after" },
  run,
  heard,
}) {
  const repo = repoWith(...git);
  const pullRequest = pull && { ...OPEN, mergeCommit: merge && repo.id(merge), ...pull };
  const { session, projects } = await inspected(repo, {}, { tips, ...heard });
  const [{ loaded, inspection }] = projects;
  const facts = {
    serverUrl: "https://git.example",
    repository: "acme/demo",
    defaultBranch: "main",
    commit: at && repo.id(at),
    upstreamCommit: upstream && repo.id(upstream),
  };
  const inRun = { ...session, options: { ...options }, run: { ...facts, pullRequest, ...run } };
  const project = { loaded: { ...loaded, settings: { releaseBranches: [], ...options } }, inspection };
  return { ...(await placeHead(inRun, project)).placement, needsHistory: await placementNeedsHistory(inRun, project) };
}

const MERGED = { isMerged: true, headRepository: "Fork/demo" };
const DEV_IS_DEFAULT = { run: { defaultBranch: "dev" } };
test.each([
  ["no runner", { git: PULL_REF }, false],
  ["a push", { at: "HEAD", git: PULL_REF }, false],
  ["another ref checked out", { at: "before" }, false],
  ["a pull request's ref checked out", { at: "before", git: PULL_REF }, true],
  ["the same once it is merged", { at: "before", git: PULL_REF, ...DEV_IS_DEFAULT }, false],
  ["the same with no list of branches", { at: "before", git: PULL_REF, heard: { branches: undefined } }, true],
  ["a push with no repository", { at: "HEAD", heard: { git: undefined, repository: undefined } }, false],
  ["an open pull request's run", { at: "HEAD", pull: { isRunsRef: true, base: "dev" } }, true],
  ["its merge commit", { at: "before", merge: "HEAD", pull: { ...MERGED, isRunsRef: true } }, false],
  ["its head after a squash", { at: "HEAD", merge: "before", pull: { ...MERGED, isRunsRef: true } }, true],
  ["its head after a merge", { at: "HEAD", merge: "after", pull: { ...MERGED, isRunsRef: true, base: "dev" } }, false],
  ["a comment, on the default branch", { at: "HEAD", pull: {} }, false],
  ["the same with built files", { at: "HEAD", pull: {}, options: { dist: "dist" } }, false],
  ["a comment, on other code", { at: "before", pull: {} }, true],
  ["the same when the default branch holds it", { at: "before", pull: {}, ...DEV_IS_DEFAULT }, false],
  ["a comment with no repository", { at: "HEAD", pull: {}, heard: { repository: undefined }, ...DEV_IS_DEFAULT }, true],
  ["a workflow_run, on the default branch", { at: "HEAD", pull: {}, run: { upstreamCommit: "x" } }, false],
  [
    "the same with its built files",
    { at: "HEAD", pull: {}, run: { upstreamCommit: "x" }, options: { dist: "dist" } },
    true,
  ],
  [
    "the same when its commit is checked out, and is merged",
    { at: "before", pull: {}, upstream: "HEAD", options: { dist: "dist" }, ...DEV_IS_DEFAULT },
    false,
  ],
  [
    "a merge with no repository",
    { merge: "HEAD", pull: { ...MERGED, isRunsRef: true }, heard: { repository: undefined } },
    true,
  ],
  ["another repository, before the merge", { git: cloneOf("acme/other"), pull: {} }, true],
  ["another repository, after it", { git: cloneOf("acme/other"), pull: { isMerged: true } }, false],
  ["the fork, after it", { git: cloneOf("fork/Demo"), pull: MERGED }, true],
])("whether the code is unmerged: %s", async (_name, situation, isUnmerged) => {
  expect(await place(situation)).toMatchObject({ isUnmerged, releaseBranches: undefined });
});

const UNHEARD = { heard: { branches: undefined } };
test.each([
  ["one that holds HEAD", ["main", "d*"], {}, true],
  ["one that does not", ["main"], {}, false],
  ["one that does not exist", ["x"], {}, false],
  ["a glob over slashes", ["release/*"], { tips: { "release/1/x": "HEAD" } }, true],
  ["the run's branch, where origin is not heard", ["main"], { ...UNHEARD, at: "HEAD", run: { branch: "main" } }, true],
  ["another branch's run", ["main"], { ...UNHEARD, at: "HEAD", run: { branch: "dev" } }, false],
  ["a tag's run", ["*"], { ...UNHEARD, at: "HEAD" }, false],
  ["another commit than the run's", ["main"], { ...UNHEARD, at: "before", run: { branch: "main" } }, false],
  [
    "a run with no repository",
    ["main"],
    { at: "HEAD", heard: { branches: undefined, repository: undefined }, run: { branch: "main" } },
    false,
  ],
  [
    "no commit at all",
    ["main"],
    { heard: { branches: undefined, repository: undefined }, run: { branch: "main" } },
    false,
  ],
])("release-branches: %s", async (_name, globs, situation, holdHead) => {
  expect((await place({ ...situation, options: { releaseBranches: globs } })).releaseBranches).toEqual({
    globs,
    holdHead,
  });
});

test.each([
  ["a push", { at: "HEAD" }, false],
  ["code that the base is not known to hold", { at: "before", pull: {} }, true],
  ["code that it holds", { at: "before", pull: { base: "dev" } }, false],
  ["a base that is gone", { at: "before", pull: { base: "x" } }, false],
  ["a release branch that is not known to hold HEAD", { options: { releaseBranches: ["main"] } }, true],
  ["one that does not exist", { options: { releaseBranches: ["x"] } }, false],
  ["no list of branches", { ...UNHEARD, options: { releaseBranches: ["*"] } }, false],
])("whether placing HEAD needs more history: %s", async (_name, situation, expected) => {
  expect((await place(situation)).needsHistory).toBe(expected);
});

test.each([
  ["push", "dev"],
  ["pull_request", undefined],
])("the branch of a run before that %s started", (event, expected) => {
  expect(runOf("workflow_run", { workflow_run: { event, head_branch: "dev" } }).upstreamBranch).toBe(expected);
});
