// An increment is above the last release on its line, or it is an error.
import { describe, expect, test } from "vitest";
import { runAction } from "../support/action.ts";
import { checkout } from "../support/checkout.ts";
import { startGitHub } from "../support/github.ts";
import { serve } from "../support/http.ts";
import { dunamaiProject, scmProject, staticProject, versioningitProject } from "../support/projects.ts";
import { Repo } from "../support/repo.ts";

const withProject = (text) => Repo.with({ "pyproject.toml": text });
const tagged = (increment) => ({ increment, "create-tag": true });

/** Adds the tags that GitHub then has. */
async function inWorkflow(repo, inputs, env = {}) {
  const github = await startGitHub(repo);
  const result = await (await checkout(github)).action(inputs, env);
  return { ...result, tags: Object.keys(github.tags()) };
}

async function indexWith(version) {
  const page = `<a href="demo-${version}.tar.gz">demo-${version}.tar.gz</a>`;
  return `${(await serve((_, response) => response.writeHead(200, { "content-type": "text/html" }).end(page))).url}/simple/`;
}

test("a project that the index has does not start again from zero", async () => {
  const repo = withProject(scmProject()).commit("fix: a");
  const { status, log, tags } = await inWorkflow(repo, { ...tagged("auto"), "index-url": await indexWith("1.2.3") });
  expect([status, tags, log]).toEqual([1, [], expect.stringContaining("although the index has 1.2.3")]);
});

describe("`write`", () => {
  test("does not go backwards", async () => {
    const repo = withProject(staticProject("0.1.1")).tag("v0.1.1").commit();
    expect([(await runAction(repo, { increment: "b", write: true })).status, repo.git("status", "--short")]).toEqual([
      1,
      "",
    ]);
  });

  test("does not go on from a sibling's tag, although it pins that version", async () => {
    const b = staticProject("0.4.0", { name: "b", extra: 'dependencies = ["a==1.2.3"]' });
    const repo = Repo.with({ "a/pyproject.toml": staticProject("1.2.3", { name: "a" }), "b/pyproject.toml": b });
    repo.tag("v1.2.3").tag("v0.4.0").commit("fix: b", { "b/x": "" });
    expect((await runAction(repo, { path: "b", increment: "auto", write: true })).outputs.version).toBe("0.4.1");
  });

  test("gives the same version when `auto` is repeated on the same commits, with no tags", async () => {
    const repo = withProject(staticProject("0.1.0")).commit("feat: a");
    const raise = async () => (await runAction(repo, { increment: "auto", write: true })).outputs.version;
    const versions = [await raise(), await raise()];
    repo.commit("Raise");
    expect([...versions, await raise()]).toEqual(["0.2.0", "0.2.0", "0.2.0"]);
  });

  test.each([
    ["the variable carries it", scmProject(), { status: 0, outputs: { version: "1.3.0" } }],
    [
      "it is an error",
      versioningitProject(),
      { status: 1, findings: expect.arrayContaining(["ineffective-increment"]) },
    ],
  ])("never drops an increment that no file holds: %s", async (_name, text, expected) => {
    expect(
      await runAction(withProject(text).tag("v1.2.3", "Release"), {
        increment: "minor",
        write: true,
        "export-env": true,
      }),
    ).toMatchObject(expected);
  });
});

describe("a tag that breaks every later build", () => {
  test("is not made", async () => {
    const { status, tags, log } = await inWorkflow(
      withProject(scmProject()).tag("v2.17.0.dev0").commit(),
      tagged("dev"),
    );
    expect([status, tags, log]).toEqual([
      1,
      ["v2.17.0.dev0"],
      expect.stringContaining("would fail on every later commit"),
    ]);
  });

  test("is left behind by a given version", async () => {
    const { outputs } = await inWorkflow(withProject(scmProject()).tag("v2.17.0.dev1").commit(), tagged("2.17.0"));
    expect(outputs).toMatchObject({ version: "2.17.0", "tag-created": "true" });
  });
});

test.each([
  ["a floating v2 on a candidate", (repo) => repo.tag("v2").tag("v2.0.0rc1", "Candidate"), "v2.0.0"],
  ["a tag named after a date", (repo) => repo.tag("v20240101").commit().tag("v1.2.0"), "v1.2.1"],
])("%s is no release to go on from", async (_name, history, tag) => {
  const { outputs } = await inWorkflow(history(withProject(scmProject())).commit("fix: a"), tagged("auto"));
  expect([outputs.tag, outputs["tag-created"]]).toEqual([tag, "true"]);
});

test.each([
  ["1", ["increment-skipped"]],
  ["2", []],
])("attempt %s on a commit that is released already gives the warnings %j", async (GITHUB_RUN_ATTEMPT, expected) => {
  const { findings } = await inWorkflow(withProject(dunamaiProject()).tag("v0.9.0"), tagged("major"), {
    GITHUB_RUN_ATTEMPT,
  });
  expect(findings).toEqual(expected);
});
