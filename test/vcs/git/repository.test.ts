import { rmSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { Repositories } from "../../../src/vcs/repositories.ts";
import { importHistory, lineOf, watchedGit } from "../../support/git-history.ts";
import { cleanEnv, Repo, scratchFolder } from "../../support/repo.ts";

const gitOf = (repo, env = {}) => watchedGit(repo, env).git;
const start = () => Repo.with({ "a.txt": "a\n" });

/** Both ways of answering: a repository's first question goes to git, and later ones to the shared read. */
async function describedTwice(repo, env = {}) {
  const git = gitOf(repo, env);
  const first = await git.describe();
  expect(await git.describe({ match: ["*"] })).toEqual(first);
  return first;
}

test("the questions of the checks take two processes", async () => {
  const repo = start().tag("v1");
  const { git, calls } = watchedGit(repo);
  const answers = await Promise.all([git.commit(), git.changedFiles(), git.tags(), git.isShallow()]);
  expect(answers).toMatchObject([repo.head, [], [{ name: "v1" }], false]);
  expect(calls).toHaveLength(2);
});

describe("tags", () => {
  test("a tag of a tag leads to the commit", async () => {
    const repo = start().tag("inner", "Inner");
    repo.git("tag", "-m", "Outer", "outer", "inner");
    repo.git("tag", "-d", "inner");
    expect(await gitOf(repo).detailedTags()).toMatchObject([{ name: "outer", commit: repo.head, annotated: true }]);
    expect(await describedTwice(repo.commit())).toMatchObject({ tag: "outer", distance: 1 });
  });

  test("tags of blobs and trees describe nothing", async () => {
    const repo = start();
    repo.git("tag", "v8", "HEAD:a.txt");
    repo.git("tag", "-m", "Tree", "v9", "HEAD^{tree}");
    expect(await describedTwice(repo)).toBeUndefined();
    expect(await gitOf(repo).reachableTags()).toEqual([]);
  });

  test.each(["main", "--all", "a.txt"])("a tag named %s is only a tag", async (name) => {
    const repo = start();
    repo.git("update-ref", `refs/tags/${name}`, "HEAD");
    const git = gitOf(repo.commit("Later"));
    expect(await git.countSince(name)).toBe(1);
    expect(await git.head()).toMatchObject({ branch: "main" });
  });

  test("a renamed annotated tag is described by the name inside it", async () => {
    const repo = start().tag("v1", "One");
    repo.git("tag", "v2", "v1");
    repo.git("tag", "-d", "v1");
    expect(await gitOf(repo).tags()).toMatchObject([{ name: "v2" }]);
    expect(await describedTwice(repo.commit())).toMatchObject({ tag: "v1", distance: 1 });
  });

  test("a listing of several megabytes arrives whole", async () => {
    const repo = start();
    const { head } = repo;
    const refs = Array.from({ length: 40_000 }, (_, index) => `${head} refs/tags/v${100_000 + index}\n`);
    expect(await gitOf(repo.write({ ".git/packed-refs": refs.join("") })).tags()).toHaveLength(40_000);
  });
});

test.each([
  ["a NUL", "v\0", "configuration"],
  ["no end", "v".repeat(200_000), "limit"],
])("a glob with %s is refused", async (_flaw, glob, code) => {
  await expect(gitOf(start()).describe({ match: [glob] })).rejects.toMatchObject({ code });
});

describe("layouts", () => {
  test("an empty repository", async () => {
    const repo = new Repo();
    repo.git("init", "-q", "-b", "trunk");
    const git = gitOf(repo);
    expect([await git.head(), await git.branch(), await git.countSince()]).toEqual([undefined, "trunk", 0]);
    expect(await describedTwice(repo)).toBeUndefined();
  });

  test("SHA-256", async () => {
    const repo = new Repo();
    repo.git("init", "-q", "--object-format=sha256");
    repo.commit().tag("v1", "One").commit();
    expect(await gitOf(repo).commit()).toHaveLength(64);
    expect(await describedTwice(repo)).toMatchObject({ tag: "v1", distance: 1 });
  });

  test("a worktree is as shallow as its repository", async () => {
    const [full, clone] = [start().commit(), new Repo()];
    clone.git("clone", "-q", "--depth=1", pathToFileURL(full.root).href, ".");
    for (const [repo, isShallow] of [
      [full, false],
      [clone, true],
    ]) {
      const worktree = new Repo(path.join(scratchFolder(), "wörk tree"));
      repo.git("worktree", "add", "-q", "--detach", worktree.root);
      expect([await gitOf(repo).isShallow(), await gitOf(worktree).isShallow()]).toEqual([isShallow, isShallow]);
      expect(await gitOf(worktree).head()).toMatchObject({ commit: repo.head, branch: undefined });
    }
  });

  test("a submodule has its own tags, and its untracked files change nothing outside", async () => {
    const outer = start().tag("v1");
    outer.git("-c", "protocol.file.allow=always", "submodule", "add", "-q", start().tag("v2").root, "sub");
    outer.commit().write({ "sub/new.txt": "" });
    const inner = new Repositories(cleanEnv()).git(outer.path("sub"));
    expect([(await inner.describe()).tag, await inner.isShallow()]).toEqual(["v2", false]);
    expect([await gitOf(outer).changedFiles(), await gitOf(outer).hasEmptyStatus()]).toEqual([[], false]);
  });
});

describe("changes", () => {
  test.each([
    ["an edit", (repo) => repo.write({ "a.txt": "b\n" })],
    ["an untracked file", (repo) => repo.write({ "new.txt": "" })],
    ["a staged file", (repo) => repo.write({ "né w.txt": "" }).git("add", ".")],
    ["a rename", (repo) => repo.git("mv", "a.txt", "b.txt")],
    ["a file taken out of the index", (repo) => repo.git("rm", "-q", "--cached", "a.txt")],
    [
      "a staged file that is gone again",
      (repo) => {
        repo.write({ "new.txt": "" }).git("add", ".");
        rmSync(repo.path("new.txt"));
      },
    ],
  ])("%s counts as it does for describe --dirty", async (_name, change) => {
    const repo = start();
    change(repo);
    const changed = await gitOf(repo).changedFiles();
    expect(changed.length > 0).toBe(repo.git("describe", "--always", "--dirty").endsWith("-dirty"));
  });

  test("messages are limited to a folder, whose name is no pattern", async () => {
    const repo = start().tag("v1").commit("feat: one\n\nBody.", { "p[k]g/a": "" }).commit("fix: two", { "pkg/a": "" });
    const git = gitOf(repo, { GIT_LITERAL_PATHSPECS: "1" });
    const paths = [repo.path("pkg/a"), "pkg", "p?g/a", "a.txt", "absent"];
    expect(await git.trackedAmong(paths)).toEqual([repo.path("pkg/a"), "a.txt"]);
  });
});

describe("the user's set-up", () => {
  test("colours, decorations, signatures, locale and time zone change no answer", async () => {
    const repo = start().tag("v2").tag("v1", "One").commit().write({ "a.txt": "b\n" });
    const ask = (git) =>
      Promise.all([git.head(), git.tags(), git.changedFiles(), git.describe(), git.countSince("v1")]);
    const plain = await ask(gitOf(repo));
    const config = `[color]\nui = always\nstatus = always\ndiff = always\n[tag]\nsort = -refname\n[format]\npretty = fuller
[log]\ndecorate = full\nshowSignature = true\ndate = relative\nabbrevCommit = true\n[status]\nshort = true\nshowStash = true
[i18n]\nlogOutputEncoding = UTF-16\n`;
    const home = new Repo().write({ ".gitconfig": config });
    expect(await ask(gitOf(repo, { HOME: home.root, LANGUAGE: "de", TZ: "Asia/Kolkata" }))).toEqual(plain);
    expect(plain[0].committedAt.offsetMinutes).toBe(120);
  });

  test("core.abbrev and status.showUntrackedFiles count, because the build sees them too", async () => {
    const repo = start().tag("v1").write({ "new.txt": "" });
    repo.git("config", "core.abbrev", "11");
    repo.git("config", "status.showUntrackedFiles", "no");
    expect((await describedTwice(repo)).shortCommit).toHaveLength(11);
    expect(await gitOf(repo).hasEmptyStatus()).toBe(true);
  });

  test("without git", async () => {
    await expect(gitOf(start(), { PATH: "" }).head()).rejects.toMatchObject({ code: "no-vcs" });
  });

  test("another user's repository is refused outside the trusted folder", async () => {
    const repo = importHistory(lineOf(1, () => []));
    const env = cleanEnv({ GIT_TEST_ASSUME_DIFFERENT_OWNER: "1" });
    await expect(new Repositories(env).git(repo.root).head()).rejects.toThrow("dubious ownership");
    expect(await new Repositories(env, repo.root).git(repo.root).commit()).toBe(repo.head);
  });
});
