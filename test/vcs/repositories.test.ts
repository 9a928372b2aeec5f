import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { findProgram } from "../../src/vcs/process.ts";
import { Repositories } from "../../src/vcs/repositories.ts";
import { isMissing, OTHER_KINDS, OtherRepo } from "../support/other-vcs.ts";
import { cleanEnv, Repo, scratchFolder } from "../support/repo.ts";

const open = (copy, env = {}) => new Repositories(cleanEnv({ ...copy.env, ...env })).find(copy.files.root);

for (const kind of OTHER_KINDS) {
  test.skipIf(isMissing(kind))(`${kind} tells its head, tags and changed files`, async () => {
    const copy = new OtherRepo(kind).commit({ "a file.txt": "a\n" }).tag("v1.0.0");
    copy.files.write({ "a file.txt": "Changed.\n", "untracked.txt": "" });
    const repository = await open(copy, { TZ: "Asia/Kolkata" });
    expect(repository.kind).toBe(kind);
    expect(Math.abs((await repository.head()).committedAt.date - Date.now())).toBeLessThan(3_600_000);
    expect((await repository.tags()).map(({ name }) => name)).toEqual(["v1.0.0"]);
    expect(await repository.changedFiles()).toEqual(["a file.txt"]);
  });
}

// No distribution packages Pijul, so CI may lack it too.
test.skipIf(!findProgram("pijul", process.env))("pijul tells its changed files before the first change", async () => {
  const copy = { files: new Repo().write({ "a.txt": "a\n" }), env: { HOME: scratchFolder() } };
  for (const args of [["init"], ["add", "a.txt"]]) {
    execFileSync("pijul", args, { cwd: copy.files.root, env: cleanEnv(copy.env), stdio: "pipe" });
  }
  const repository = await open(copy);
  const answers = await Promise.all([repository.head(), repository.changedFiles(), repository.tags()]);
  expect(answers).toEqual([undefined, ["a.txt"], []]);
});

describe("a repository's own settings run nothing", () => {
  test.skipIf(isMissing("mercurial"))("Mercurial's hooks", async () => {
    const copy = new OtherRepo("mercurial").commit({ "a.txt": "a\n" });
    copy.files.write({ ".hg/hgrc": "[hooks]\npre-log = echo > ran\n" });
    await (await open(copy)).head();
    expect(existsSync(copy.files.path("ran"))).toBe(false);
    copy.run("log");
    expect(existsSync(copy.files.path("ran"))).toBe(true);
  });

  test.skipIf(isMissing("darcs"))("Darcs's hooks", async () => {
    const copy = new OtherRepo("darcs").commit({ "a.txt": "a\n" });
    copy.files.write({ "_darcs/prefs/defaults": "ALL prehook touch ran\nALL posthook touch ran\nALL run-posthook\n" });
    await (await open(copy)).head();
    expect(existsSync(copy.files.path("ran"))).toBe(false);
    copy.run("log");
    expect(existsSync(copy.files.path("ran"))).toBe(true);
  });
});

test.each([
  ["subversion", ".svn/wc.db"],
  ["mercurial", ".hg/hgrc"],
  ["bazaar", ".bzr/branch/location"],
  ["fossil", ".fslckout"],
])("a %s marker that is committed to Git is never opened", async (kind, file) => {
  const repo = Repo.with({ [`pkg/${file}`]: "https://server.invalid/\n" });
  const repositories = new Repositories(cleanEnv());
  expect((await repositories.find(repo.path("pkg"))).kind).toBe("git");
  await expect(repositories.find(repo.path("pkg"), kind)).rejects.toThrow("committed to Git");
});

test("a missing program is named", async () => {
  const repository = await new Repositories({ PATH: "" }).find(new Repo().write({ "_darcs/format": "" }).root);
  await expect(repository.head()).rejects.toMatchObject({
    code: "no-vcs",
    message: expect.stringContaining("darcs is not installed"),
  });
});
