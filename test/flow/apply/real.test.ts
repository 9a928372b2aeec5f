import { expect, test } from "vitest";
import { apply } from "../../../src/flow/apply/index.ts";
import { startSession } from "../../../src/flow/session.ts";
import { Checkout } from "../../../src/project/checkout.ts";
import { ownTags } from "../../../src/vcs/git/own-tags.ts";
import { ownWrites } from "../../../src/vcs/git/own-writes.ts";
import { watchedGit } from "../../support/git-history.ts";
import { startGitHub, TOKEN, tagsOf } from "../../support/github.ts";
import { cleanEnv, Repo } from "../../support/repo.ts";

const NEW = Buffer.from("2");

/** A clone of a repository on the stand-in for GitHub, with the tag `taken` on its parent, and actions to run there. */
async function start() {
  const repo = Repo.with({ VERSION: "1" }).tag("taken").commit();
  const github = await startGitHub(repo);
  repo.git("remote", "add", "origin", `${github.serverUrl}/acme/demo`);
  const session = await startSession({ cwd: repo.root, env: cleanEnv(github.env), token: TOKEN });
  const common = { folders: [repo.root], git: session.repositories.git(repo.root), isPublic: true };
  const parent = repo.head;
  const content = { message: "Release\n", files: new Map([["VERSION", NEW]]) };
  const actions = {
    commit: { kind: "commit", branch: "main", parent, content },
    tag: { kind: "tag", name: "v2" },
    write: { kind: "write-files", files: new Checkout(repo.root), edits: [{ path: repo.path("VERSION"), bytes: NEW }] },
    release: { kind: "release", tag: "v2", notes: "Notes", isPrerelease: false, isLatest: true, files: [] },
    propose: {
      kind: "pull-request",
      branch: "next",
      base: "main",
      proposal: { commit: { parent, ...content }, title: "Title", body: "Body" },
    },
  };
  /** Takes each action's name, with what differs from the usual. */
  const run = async (changes) => {
    const applied = await apply(
      session,
      Object.entries(changes).map(([name, rest]) => ({ ...common, ...actions[name], ...rest })),
    );
    return { ...applied, outcomes: applied.steps.map(({ result }) => result.outcome ?? "done").join(" ") };
  };
  return { repo, github, git: common.git, parent, run, tip: () => github.origin.git("rev-parse", "main") };
}

test("the tag and its page go on the new commit", async () => {
  const { repo, github, run, tip } = await start();
  const { outcomes, isDryRun, steps } = await run({ commit: {}, tag: {}, release: {} });
  expect([outcomes, isDryRun]).toEqual(["created created created", false]);
  expect([tip(), github.tags().v2, steps[0].result.id]).toEqual([repo.head, repo.head, repo.head]);
  expect(github.releases).toMatchObject([{ tag_name: "v2", body: "Notes" }]);
});

test("local actions change only the checkout, and a later push publishes that very commit", async () => {
  const { repo, github, parent, run, tip } = await start();
  await run({ commit: { isPublic: false }, tag: { isPublic: false } });
  expect([github.calls, tagsOf(repo).v2]).toEqual([[], repo.head]);
  expect(repo.head).not.toBe(parent);
  const { steps } = await run({ commit: { content: undefined } });
  expect(steps[0].result).toEqual({ outcome: "created", id: tip() });
  expect(tip()).toBe(repo.head);
});

test("nothing follows a commit whose branch has moved on", async () => {
  const { github, run } = await start();
  github.commit("A rival");
  expect((await run({ commit: {}, tag: {} })).outcomes).toBe("superseded");
  await run({ commit: { isPublic: false } });
  expect((await run({ commit: { content: undefined }, tag: {} })).outcomes).toBe("superseded");
});

test("a taken tag ends the run only if it is required, and gets no page", async () => {
  const { repo, git, run } = await start();
  expect((await run({ tag: { name: "taken", isRequired: true }, write: {} })).outcomes).toBe("elsewhere");
  expect(await git.changedFiles()).toEqual([]);
  const { outcomes, steps } = await run({ tag: { name: "taken" }, write: {}, release: { tag: "taken" } });
  expect([outcomes, steps[1].result.changed]).toEqual(["elsewhere done", [repo.path("VERSION")]]);
  expect([await git.changedFiles(), await ownWrites(git)]).toEqual([["VERSION"], [repo.path("VERSION")]]);
});

test("a tag that origin has on HEAD replaces an older one of that name in the checkout", async () => {
  const { repo, github, run } = await start();
  github.origin.git("tag", "-f", "taken", "main");
  repo.tag("other");
  const tag = async (name) => (await run({ tag: { name, existsAlready: true, isPublic: false } })).outcomes;
  expect([await tag("other"), github.calls]).toEqual(["existed", []]);
  expect([await tag("taken"), tagsOf(repo).taken]).toEqual(["existed", repo.head]);
});

test("nothing follows a failure", async () => {
  const { repo, run } = await start();
  const applied = await run({ tag: { name: "a..b" }, write: {} });
  expect(applied).toMatchObject({ steps: [], failure: { action: { kind: "tag" }, error: { code: "invalid-tag" } } });
  expect(repo.read("VERSION")).toBe("1");
});

test("a pull request is opened, and closed when there is no proposal", async () => {
  const { github, run } = await start();
  expect((await run({ propose: {} })).outcomes).toBe("opened");
  expect(github.openPulls).toMatchObject([{ title: "Title", body: "Body" }]);
  expect((await run({ propose: { proposal: undefined } })).outcomes).toBe("closed");
  expect(github.openPulls).toEqual([]);
});

test("a dry run names the files that would change, and leaves them", async () => {
  const repo = new Repo().write({ VERSION: "1", SAME: "2" });
  const edits = ["VERSION", "SAME"].map((name) => ({ path: repo.path(name), bytes: NEW }));
  const { steps } = await apply({ options: { dryRun: true } }, [
    { kind: "write-files", files: new Checkout(repo.root), edits },
  ]);
  expect([steps[0].result.changed, repo.read("VERSION")]).toEqual([[repo.path("VERSION")], "1"]);
});

test.each([
  [
    true,
    [
      { name: "a", job: "7" },
      { name: "b", job: "7" },
    ],
  ],
  [false, []],
])("the local tags that a job made are noted (on a runner: %s)", async (isOnRunner, expected) => {
  const repo = Repo.with({}).tag("old");
  const { git } = watchedGit(repo);
  const session = { options: {}, run: { isOnRunner, job: "7" } };
  const tags = (isPublic, ...names) =>
    apply(
      session,
      names.map((name) => ({ kind: "tag", git, name, isPublic })),
    );
  await tags(false, "a", "old", "b");
  expect(ownTags(git)).toMatchObject(expected);
  await tags(true, "a");
  expect(ownTags(git)).toMatchObject(expected.slice(1));
});
