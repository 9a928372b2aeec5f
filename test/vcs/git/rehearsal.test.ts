import { existsSync, readdirSync, readFileSync, statSync, utimesSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { withRehearsedTags } from "../../../src/vcs/git/rehearsal.ts";
import { Repositories } from "../../../src/vcs/repositories.ts";
import { cleanEnv, Repo, scratchFolder } from "../../support/repo.ts";

const open = (repo) => new Repositories(cleanEnv()).git(repo.root);
const history = (root) => Repo.with({ "a.txt": "a", "sub/b.txt": "b" }, root).tag("v1.0", "First").commit();

function fingerprint(folder) {
  const files = readdirSync(folder, { recursive: true }).map((name) => path.join(folder, name));
  return files.sort().map((file) => [file, statSync(file).isFile() && readFileSync(file, "hex")]);
}

async function observe(git) {
  return {
    root: git.root,
    head: await git.head(),
    changed: await git.changedFiles(),
    untracked: await git.untrackedFiles(),
    tags: (await git.tags()).map(({ name, commit, annotated }) => ({ name, commit, annotated })),
    described: await git.query(["describe", "--tags", "--long", "--dirty"]),
    commits: await git.countSince(),
    shallow: await git.isShallow(),
  };
}

function after(...commands) {
  const repo = history();
  for (const command of commands) repo.git(...command.split(" "));
  return repo;
}

const REPOSITORIES = {
  "a branch": () => history(),
  "a detached head": () => after("checkout -q --detach"),
  "a folder with spaces and accents": () => history(path.join(scratchFolder(), "mon dépôt")),
  "changed and untracked files": () => history().write({ "a.txt": "changed", "new.txt": "" }),
  "a change that only the index's date reveals": () => {
    const repo = after("config core.trustctime false");
    const setDate = (name) => utimesSync(repo.path(name), 1_600_000_000, 1_600_000_000);
    setDate("a.txt");
    repo.git("update-index", "--refresh");
    repo.write({ "a.txt": "A" });
    setDate("a.txt");
    setDate(".git/index");
    return repo;
  },
  "a private ignore file": () => history().write({ ".git/info/exclude": "*.log\n", "x.log": "" }),
  "a split index": () => after("update-index --split-index"),
  "a sparse checkout": () => after("sparse-checkout set other"),
  "settings that need quoting": () => after('config a.b"\\.c.d x"\\\n#', "config core.abbrev 11"),
  "a conditional include": () => {
    const repo = history().write({ ".git/extra": "[core]\nabbrev = 13\nbare = false\n[flag]\nset\n" });
    repo.git("config", `includeIf.gitdir:${repo.path(".git").replaceAll("\\", "/")}.path`, "extra");
    return repo;
  },
  "a shallow clone": () => {
    const clone = new Repo();
    clone.git("clone", "-q", "--depth=1", pathToFileURL(history().root).href, ".");
    return clone;
  },
  "a linked worktree": () => {
    const linked = new Repo();
    history().git("worktree", "add", "-q", "-b", "side", linked.root);
    return linked.commit();
  },
  "a submodule": () => {
    const outer = history();
    outer.git("-c", "protocol.file.allow=always", "submodule", "add", "-q", history().root, "inner");
    return new Repo(outer.path("inner"));
  },
  "SHA-256": () => {
    const repo = new Repo();
    repo.git("init", "-q", "--object-format=sha256");
    return repo.commit("Start", { "a.txt": "a" });
  },
};

test.each(Object.keys(REPOSITORIES))("the stand-in answers as the tagged repository does: %s", async (name) => {
  const repo = REPOSITORIES[name]();
  const gitFolder = path.resolve(repo.root, repo.git("rev-parse", "--git-common-dir"));
  const before = fingerprint(gitFolder);
  const tags = [
    { name: "v2.0", annotated: true },
    { name: "pkg/v3", annotated: false },
  ];
  const rehearsed = await withRehearsedTags(open(repo), tags, observe);
  expect(fingerprint(gitFolder)).toEqual(before);
  expect(rehearsed).toEqual(await observe(open(repo.tag("v2.0", "Second").tag("pkg/v3"))));
});

test("a tag that is elsewhere, or named twice, is rehearsed on HEAD", async () => {
  const repo = history();
  const tag = { name: "v1.0", annotated: false };
  const described = await withRehearsedTags(open(repo), [tag, tag], (standIn) => standIn.describe());
  expect(described).toMatchObject({ tag: "v1.0", distance: 0 });
});

test("the stand-in holds no credentials, and is removed even when the work fails", async () => {
  const repo = after("config http.extraheader secret", "remote add origin https://user:secret@127.0.0.1/demo");
  let folder = "";
  const work = async (standIn) => {
    folder = standIn.command.commonFolder();
    throw new Error(readFileSync(path.join(folder, "config"), "utf8").includes("secret") ? "leaked" : "failed");
  };
  await expect(withRehearsedTags(open(repo), [], work)).rejects.toThrow("failed");
  expect(existsSync(folder)).toBe(false);
});

test("a repository with no commit is refused", async () => {
  const repo = new Repo();
  repo.git("init", "-q");
  await expect(withRehearsedTags(open(repo), [], observe)).rejects.toThrow("no commit to tag");
});
