// Whole releases under act, with a real `uv build` and a real index. Start them with .ci/act/run.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { startGitHub } from "../../test/support/github.ts";
import { startIndex } from "../../test/support/package-index.ts";
import { Repo } from "../../test/support/repo.ts";
import {
  checkLocks,
  filesOf,
  lockedRepo,
  PROJECTS,
  pagesOf,
  recipe,
  uvProject,
} from "../../test/support/workflow/projects.ts";
import { act } from "./act.ts";

async function start(workflow, repo) {
  const [github, index] = await Promise.all([startGitHub(repo), startIndex()]);
  const attempt = (sha = undefined) => act(workflow, { github, index, sha });
  const run = async (sha = undefined) => {
    const { failed, log } = await attempt(sha);
    expect(failed, log).toBe(false);
    return log;
  };
  return { github, index, attempt, run };
}

const withFeature = (files) => lockedRepo(files).tag("v1.0.0").commit("feat: more");

test("a good release is built, tagged and uploaded", async () => {
  const { github, index, run } = await start(recipe("conventional-commits"), withFeature(PROJECTS.scm));
  const log = await run();
  expect([github.tags()["v1.1.0"], index.files()], log).toEqual([github.origin.head, filesOf("demo-1.1.0")]);
});

test("a build that changes the version leaves no public tag", async () => {
  // The plugin is not in the checkout, so only the built files can show what it does.
  const entry = '[project.entry-points."setuptools.finalize_distribution_options"]\nstamp = "stamp:stamp"\n';
  const plugin = new Repo().write({
    "pyproject.toml": uvProject("stamp", "1.0", entry),
    "src/stamp/__init__.py": 'def stamp(dist):\n    dist.metadata.version = "9.9"\n',
  });
  const files = {
    "pyproject.toml": `[build-system]\nrequires = ["setuptools", "stamp @ file://${plugin.root}"]\n`,
    "setup.py": 'from setuptools import setup\nsetup(name="demo", version="1.0.0")\n',
  };
  const { github, index, attempt } = await start(recipe("tag-on-version-change"), lockedRepo(files));
  const { failed, log } = await attempt();
  expect(log).toMatch(/Release\/publish.*has version 9\.9, not 1\.0\.0/);
  expect([failed, github.tags(), github.releases, index.files()]).toEqual([true, {}, [], []]);
});

test("a half-finished upload is completed by a re-run", async () => {
  const { github, index, attempt, run } = await start(recipe("conventional-commits"), withFeature(PROJECTS.static));
  index.refuses = ".tar.gz";
  const { failed, sha, log } = await attempt();
  expect([failed, index.files()], log).toEqual([true, ["demo-1.1.0-py3-none-any.whl"]]);
  index.refuses = undefined;
  expect(await run(sha)).toContain("It lacks demo-1.1.0.tar.gz");
  expect([index.files(), pagesOf(github)]).toEqual([filesOf("demo-1.1.0"), { "v1.1.0": filesOf("demo-1.1.0") }]);
});

test("a feature goes through the pull request to an upload", async () => {
  const { github, index, run } = await start(recipe("release-pull-request"), withFeature(PROJECTS.static));
  const log = await run();
  expect([github.openPulls.length, Object.keys(github.tags()), index.files()], log).toEqual([1, ["v1.0.0"], []]);
  const merged = github.merge();
  await run();
  const files = filesOf("demo-1.1.0");
  expect([github.tags()["v1.1.0"], pagesOf(github), index.files()]).toEqual([merged, { "v1.1.0": files }, files]);
  expect(checkLocks(github.origin, "v1.1.0")).toEqual(["uv.lock"]);
});

test("a failed step still has its outputs", async () => {
  const workflow = readFileSync(`${import.meta.dirname}/workflow.yml`, "utf8");
  const { run } = await start(workflow, lockedRepo(PROJECTS.static).tag("v1.0.0"));
  expect(await run()).toContain("Result: failure dist-mismatch");
});
