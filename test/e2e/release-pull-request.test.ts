import { describe, expect, test } from "vitest";
import { checkout } from "../support/checkout.ts";
import { startGitHub } from "../support/github.ts";
import { buildable, scmProject, staticProject } from "../support/projects.ts";
import { Repo } from "../support/repo.ts";

const PROPOSE = { increment: "auto", "create-pull-request": true, "create-tag": true };
const BRANCH = "pyver/release/main";

async function start(text = staticProject("1.0.0"), inputs = {}) {
  const github = await startGitHub(Repo.with(buildable(text)).tag("v1.0.0").commit("fix: a", { "a.txt": "" }));
  const run = async (more = {}, options = {}) =>
    (await checkout(github, options)).action({ ...PROPOSE, ...inputs, ...more });
  return { github, run };
}

const changes = (github) => github.calls.filter(({ operation }) => /create|update/.test(operation));

test("one pull request follows the branch, and is left untouched when nothing changed", async () => {
  const { github, run } = await start();
  const { status, outputs } = await run();
  expect({ status, ...outputs }).toMatchObject({
    status: 0,
    version: "1.0.0",
    "next-version": "1.0.1",
    publishable: "false",
  });
  expect(outputs["pull-request-url"]).toBe(`${github.serverUrl}/acme/demo/pull/1`);

  const tip = github.commit("feat: b");
  await run();
  expect(github.pulls).toMatchObject([
    { title: "chore(release): demo 1.1.0", body: expect.stringMatching(/demo 1\.1\.0.*\bb\b.*\ba\b/s) },
  ]);
  expect([github.origin.git("rev-parse", `${BRANCH}~`), Object.keys(github.tags())]).toEqual([tip, ["v1.0.0"]]);

  github.calls.length = 0;
  expect([(await run()).log, changes(github)]).toEqual([expect.stringContaining("Kept the pull request"), []]);
});

describe.each([
  ["a static version", staticProject("1.0.0"), {}],
  ["a version from tags", scmProject(), { changelog: "CHANGELOG.md" }],
])("%s is tagged, not raised again,", (_name, text, inputs) => {
  test.each(["squash", "merge", "rebase"])("after a %s", async (method) => {
    const { github, run } = await start(text, { ...inputs, increment: "minor" });
    await run();
    const merged = github.merge(method);
    for (const created of ["true", "false"]) {
      expect((await run()).outputs).toMatchObject({ version: "1.1.0", "tag-created": created, publishable: "true" });
    }
    expect([github.tags()["v1.1.0"], github.openPulls]).toEqual([merged, []]);
  });
});

test.each(["squash", "merge"])("a heading that was written beforehand waits for a %s", async (method) => {
  const { github, run } = await start(scmProject(), { changelog: "CHANGELOG.md" });
  github.commit("docs: notes", { "CHANGELOG.md": "# Changes\n\n## 1.0.1\n\n- Mine.\n" });
  const { log } = await run();
  expect([Object.keys(github.tags()), github.openPulls], log).toMatchObject([
    ["v1.0.0"],
    [{ body: expect.stringContaining("Mine") }],
  ]);
  const merged = github.merge(method);
  await run();
  expect(github.tags()["v1.0.1"]).toBe(merged);
});

test("a new project at 0.0.0 gets one for its very first commit", async () => {
  const repo = new Repo();
  repo.git("init", "-q", "-b", "main");
  const github = await startGitHub(repo.commit("feat: start", buildable(staticProject("0.0.0"))));
  await (await checkout(github)).action(PROPOSE);
  expect([github.openPulls.map(({ title }) => title), github.tags()]).toEqual([["chore(release): demo 0.1.0"], {}]);
});

describe.each([
  ["a static version", staticProject("1.0.0"), {}],
  ["a version from tags", scmProject(), { changelog: "CHANGELOG.md" }],
])("when the merge's run of %s was lost,", (_name, text, inputs) => {
  test.each([
    ["feat: b", ["v1.0.0", "v1.0.1"], []],
    ["feat!: b", ["v1.0.0"], ["chore(release): demo 2.0.0"]],
  ])("%j leaves the tags %j", async (message, tags, titles) => {
    const { github, run } = await start(text, inputs);
    await run();
    github.merge();
    github.commit(message);
    await run();
    expect([Object.keys(github.tags()), github.openPulls.map(({ title }) => title)]).toEqual([tags, titles]);
  });
});

test("a re-run from before the release has nothing to do, and does not fail", async () => {
  const { github, run } = await start();
  const sha = github.origin.head;
  await run();
  github.merge();
  await run();
  expect(await run({}, { sha })).toMatchObject({ status: 0, findings: expect.arrayContaining(["superseded"]) });
});

test("it is closed when there is nothing to release", async () => {
  const { github, run } = await start();
  await run();
  github.commit(`Revert "fix: a"\n\nThis reverts commit ${github.origin.head}.`);
  expect([(await run()).outputs["pull-request-url"], github.openPulls]).toEqual(["", []]);
});

test("the run of an older commit leaves it alone", async () => {
  const { github, run } = await start();
  const sha = github.origin.head;
  github.commit("feat: b");
  await run();
  github.calls.length = 0;
  expect([(await run({}, { sha })).findings, changes(github)]).toEqual([expect.arrayContaining(["superseded"]), []]);
});

test("someone's own commit on its branch is kept, until that is merged", async () => {
  const { github, run } = await start();
  await run();
  const theirs = github.commit("Reword", { "notes.txt": "" }, BRANCH);
  github.commit("feat: b");
  const { status, findings } = await run();
  expect([status, findings, github.origin.git("rev-parse", BRANCH)]).toEqual([
    0,
    expect.arrayContaining(["edited-pull-request"]),
    theirs,
  ]);

  github.merge();
  expect((await run()).outputs).toMatchObject({ version: "1.0.1", "tag-created": "true" });
  github.commit("fix: c");
  await run();
  expect(github.openPulls).toMatchObject([{ number: 2, title: "chore(release): demo 1.0.2" }]);
});

test("an amended release commit is someone's own too", async () => {
  const { github, run } = await start();
  await run();
  const { origin } = github;
  const amended = origin.git(
    "commit-tree",
    "-p",
    "main",
    "-m",
    origin.git("log", "-1", "--format=%B", BRANCH),
    "main^{tree}",
  );
  origin.git("update-ref", `refs/heads/${BRANCH}`, amended);
  await run();
  expect(origin.git("rev-parse", BRANCH)).toBe(amended);
});

test("a repository that forbids it gets the setting's name, and a re-run finishes", async () => {
  const { github, run } = await start();
  github.settings.actionsMayOpenPullRequests = false;
  expect(await run()).toMatchObject({
    status: 1,
    log: expect.stringContaining('Turn on "Allow GitHub Actions to create'),
  });
  github.settings.actionsMayOpenPullRequests = true;
  expect([(await run()).status, github.openPulls.length]).toEqual([0, 1]);
});

test("a version from tags needs a changelog", async () => {
  const { github, run } = await start(scmProject());
  expect(await run()).toMatchObject({ status: 1, log: expect.stringContaining("needs a changelog to carry it") });
  expect(changes(github)).toEqual([]);
});
