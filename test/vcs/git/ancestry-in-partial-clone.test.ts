import { expect, test } from "vitest";
import { commitThatAdded, fileHeld } from "../../../src/vcs/git/ancestry.ts";
import { fetchHistory } from "../../../src/vcs/git/fetch.ts";
import { Repositories } from "../../../src/vcs/repositories.ts";
import { checkout } from "../../support/checkout.ts";
import { startGitHub } from "../../support/github.ts";
import { cleanEnv, Repo } from "../../support/repo.ts";

test("the old contents of several projects' files come in two requests", async () => {
  const steps = [1, 2, 3, 4, 5, 6];
  const files = (step) => ({ "a/v.txt": `version = 1\n# ${step}`, "b/v.txt": `version = ${step}`, other: `${step}` });
  const repo = Repo.with({ "a/v.txt": "version = 0" });
  const commits = steps.map((step) => repo.commit("Change", files(step)).tag(`v${step}`).head);
  const github = await startGitHub(repo);
  const job = await checkout(github);
  const git = new Repositories(cleanEnv()).git(job.root);
  await fetchHistory(git, { mask() {} }, "commits");
  github.calls.length = 0;

  const [added, ...held] = await Promise.all([
    commitThatAdded(git, "a/v.txt", "version = 1"),
    ...commits.map((commit) => fileHeld(git, commit, "b/v.txt", "version = 2")),
  ]);
  expect([added, held]).toEqual([commits[0], steps.map((step) => step === 2)]);
  expect(github.callsTo("git").filter(({ body }) => body.includes("command=fetch"))).toHaveLength(2);
  const other = repo.git("rev-parse", "v1:other");
  expect(job.git("rev-list", "--objects", "--all", "--missing=print")).toContain(`?${other}`);
});
