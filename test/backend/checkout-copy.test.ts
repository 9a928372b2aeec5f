import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { copyCheckout } from "../../src/backend/checkout-copy.ts";
import { MethodError } from "../../src/errors.ts";
import { cleanEnv, Repo, scratchFolder } from "../support/repo.ts";
import { snapshot } from "../support/snapshot.ts";
import { sourceContext } from "../support/source.ts";

const isWindows = process.platform === "win32";

const tagged = () =>
  Repo.with({ "a.txt": "a\n", "pkg/b.txt": "b\n" }).tag("v1.0", "One").commit().tag("light").commit();

async function copyOf(repo, options = {}, scratch = scratchFolder()) {
  return new Repo(await copyCheckout(sourceContext(repo, options), scratch));
}

function stateOf(repo) {
  return [
    repo.git("diff-index", "--name-only", "HEAD"),
    repo.git("describe", "--tags", "--long", "--dirty", "--always"),
    repo.git("status", "--porcelain", "--branch", "--ignored"),
    repo.git("show-ref"),
    repo.git("rev-list", "HEAD"),
    repo.git("rev-parse", "--is-shallow-repository"),
    existsSync(repo.path(".git/HEAD")),
  ];
}

function cloneOf(origin, ...options) {
  const clone = new Repo();
  clone.git("clone", "-q", "--no-local", ...options, origin.root, ".");
  return clone;
}

function withSubmodule() {
  const outer = tagged();
  outer.git("-c", "protocol.file.allow=always", "submodule", "add", "-q", tagged().tag("v5").root, "inner");
  return outer.commit();
}

function linkedWorkTree() {
  const [main, linked] = [tagged(), new Repo()];
  main.git("worktree", "add", "-q", "-b", "other", linked.root, "HEAD~1");
  return linked;
}

function after(repo, ...args) {
  repo.git(...args);
  return repo;
}

describe("Git sees the copy as it sees the original", () => {
  test.for([
    ["clean", tagged],
    ["changed and untracked", () => tagged().write({ "a.txt": "b\n", "new.txt": "" })],
    ["staged", () => after(tagged().write({ "a.txt": "b\n" }), "add", "a.txt")],
    ["ignored", () => tagged().write({ ".git/info/exclude": "*.log\n", "x.log": "" })],
    ["detached", () => after(tagged(), "checkout", "-q", "--detach", "HEAD~1")],
    ["packed", () => after(tagged(), "gc", "-q")],
    ["with core.abbrev", () => after(tagged(), "config", "core.abbrev", "12")],
    ["shallow", () => cloneOf(tagged(), "--depth=1")],
    ["sparse", () => cloneOf(tagged(), "--sparse")],
    ["with CRLF checkouts", () => cloneOf(tagged(), "--config=core.autocrlf=true")],
    ["SHA-256", () => after(new Repo(), "init", "-q", "--object-format=sha256").commit("One", { a: "" })],
    ["a linked work tree", () => linkedWorkTree().write({ "a.txt": "b\n" })],
    ["with a changed submodule", () => withSubmodule().write({ "inner/a.txt": "b\n" })],
    ["a submodule", () => new Repo(withSubmodule().path("inner"))],
    ["with a .git that is no repository", () => tagged().write({ "pkg/.git/note": "" })],
    ["a folder with spaces and accents", () => Repo.with({ a: "" }, path.join(scratchFolder(), "dépôt #1"))],
  ])("%s", async ([, make]) => {
    const original = make();
    // As any command that a user had run since the checkout would have done.
    original.git("status");
    expect(stateOf(await copyOf(original))).toEqual(stateOf(original));
  });
});

test("a project in a subfolder keeps its place and the names above it", async () => {
  const repo = tagged();
  const copy = await copyOf(repo, { folder: "pkg" });
  expect(copy.root.endsWith(path.join(path.basename(repo.root), "pkg"))).toBe(true);
  expect(copy.git("describe")).toBe(repo.git("describe"));
});

test("a project in a submodule has the repository around it", async () => {
  const outer = withSubmodule();
  const copy = await copyOf(new Repo(outer.path("inner")));
  expect(copy.git("-C", "..", "describe", "--dirty")).toBe(outer.git("describe", "--dirty"));
});

test("without a repository, the starting folder is copied unless it holds the home folder", async () => {
  const start = new Repo().write({ VERSION: "1", "pkg/setup.py": "" });
  const hasVersion = async (env) => existsSync((await copyOf(start, { folder: "pkg", env })).path("../VERSION"));
  expect([await hasVersion({}), await hasVersion({ HOME: start.root })]).toEqual([true, false]);
});

test("changes to the copy of a linked work tree do not reach the original", async () => {
  const linked = linkedWorkTree();
  const shared = linked.git("rev-parse", "--git-common-dir");
  const before = [snapshot(linked.root), snapshot(shared)];
  (await copyOf(linked)).commit("More", { "a.txt": "b\n" }).tag("v2").git("config", "a.b", "c");
  expect([snapshot(linked.root), snapshot(shared)]).toEqual(before);
});

test("credentials are left behind, and other settings are kept", async () => {
  const repo = withSubmodule();
  const included = path.join(scratchFolder(), "credentials");
  writeFileSync(included, '[http "https://git.example/"]\nextraheader = SECRET\n[core]\nabbrev = 11\n[a]\nflag\n');
  repo.git("config", `includeIf.gitdir:${repo.git("rev-parse", "--absolute-git-dir")}.path`, included);
  repo.git("config", "http.https://git.example/.extraheader", "AUTHORIZATION: basic SECRET");
  repo.git("config", "url.https://SECRET@git.example/.insteadOf", "git@git.example:");
  repo.git("config", "core.sshCommand", "ssh -i SECRET");
  repo.git("config", "remote.origin.url", "https://user:SECRET@git.example/demo");
  repo.git("config", 'a.b "c".d.e', 'two\nlines # "\\');
  repo.git("-C", "inner", "config", "http.extraheader", "SECRET");

  const scratch = scratchFolder();
  const copy = await copyOf(repo, {}, scratch);
  expect(copy.git("config", "--list")).not.toContain("SECRET");
  expect(JSON.stringify(snapshot(scratch))).not.toContain("SECRET");
  expect(copy.git("config", "remote.origin.url")).toBe("https://git.example/demo");
  expect(copy.git("config", "core.abbrev")).toBe("11");
  expect(copy.git("config", "--bool", "a.flag")).toBe("true");
  expect(copy.git("config", 'a.b "c".d.e')).toBe('two\nlines # "\\');
});

test("only virtualenvs and caches that Git ignores are left out", async () => {
  const repo = Repo.with({ ".gitignore": "target/\n_version.py\n", "fixture/pyvenv.cfg": "" });
  repo.write({ ".venv/pyvenv.cfg": "", ".venv/.gitignore": "*", "target/CACHEDIR.TAG": "" });
  repo.write({ "_version.py": "", "untracked/pyvenv.cfg": "" });
  const copy = await copyOf(repo);
  const names = [".venv", "target", "fixture", "untracked", "_version.py"];
  expect(names.filter((name) => existsSync(copy.path(name)))).toEqual(["fixture", "untracked", "_version.py"]);
});

describe.skipIf(isWindows)("special files", () => {
  test("links lead to the copy's own files, and pipes are skipped", async () => {
    const repo = tagged();
    symlinkSync("a.txt", repo.path("relative"));
    symlinkSync(repo.path("a.txt"), repo.path("absolute"));
    execFileSync("mkfifo", [repo.path("pipe")], { env: cleanEnv() });
    const copy = (await copyOf(repo)).write({ absolute: "new\n" });
    expect([readFileSync(copy.path("relative"), "utf8"), repo.read("a.txt")]).toEqual(["new\n", "a\n"]);
  });

  test("a copy that would look dirty is refused", async () => {
    const repo = tagged();
    symlinkSync(repo.path("a.txt"), repo.path("absolute"));
    const copying = copyOf(repo.commit());
    await expect(copying).rejects.toThrow(MethodError);
    await expect(copying).rejects.toThrow('"absolute"');
  });
});
