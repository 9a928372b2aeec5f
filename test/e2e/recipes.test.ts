// Runs the pyver steps of each recipe, with the recipe's own inputs, on a default checkout.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { PROJECT_ROOT } from "../support/action.ts";
import { checkout, openPullRequest } from "../support/checkout.ts";
import { startGitHub } from "../support/github.ts";
import { serve } from "../support/http.ts";
import { backendVersion, buildWheel } from "../support/oracle.ts";
import { dunamaiProject, scmProject, staticProject } from "../support/projects.ts";
import { Repo } from "../support/repo.ts";

/** The inputs of each pyver step, with an empty index on loopback in place of the example's. */
async function stepsOf(recipe) {
  const { url } = await serve((_, response) => response.writeHead(404).end());
  const text = readFileSync(`${PROJECT_ROOT}/examples/workflows/${recipe}.yml`, "utf8");
  const steps = Object.values(parse(text.replaceAll(/\$\{\{ vars.INDEX_URL }}/g, url)).jobs).flatMap(
    (job) => job.steps,
  );
  return steps.filter((step) => step.uses?.includes("pyver-action")).map((step) => step.with);
}

const project = (text, files = {}) => Repo.with({ "pyproject.toml": text, "demo/__init__.py": "", ...files });
const start = (github, options) => checkout(github, { persistCredentials: false, ...options });

test("publish-on-tag", async () => {
  const [gate, check] = await stepsOf("publish-on-tag");
  const job = await start(await startGitHub(project(scmProject()).commit().tag("v1.2.3", "Release")), {
    ref: "refs/tags/v1.2.3",
  });
  expect((await job.action(gate)).status).toBe(0);
  await buildWheel(job.root, {}, job.path("dist"));
  expect(await job.action(check)).toMatchObject({ status: 0, outputs: { version: "1.2.3", publishable: "true" } });
});

test("tag-on-version-change", async () => {
  const [step] = await stepsOf("tag-on-version-change");
  const repo = project(staticProject("1.0.0"));
  const github = await startGitHub(repo);
  expect((await (await start(github)).action(step)).outputs).toMatchObject({ publishable: "true" });
  github.push(repo.tag("v1.0.0").commit());
  expect(await (await start(github)).action(step)).toMatchObject({ status: 0, outputs: { publishable: "false" } });
});

test("conventional-commits", async () => {
  const [step] = await stepsOf("conventional-commits");
  const job = await start(await startGitHub(project(dunamaiProject()).tag("v1.0.0").commit("feat: more")));
  expect((await job.action(step)).outputs).toMatchObject({ version: "1.1.0", publishable: "true" });
});

test("nightly", async () => {
  const [step] = await stepsOf("nightly");
  const job = await start(await startGitHub(project(scmProject()).tag("v1.2.3").commit().commit()));
  const { outputs, exported } = await job.action(step);
  expect(outputs).toMatchObject({ version: expect.stringMatching(/^1.2.4.dev\d{14}$/), publishable: "true" });
  expect(await backendVersion(job.root, exported)).toEqual({ version: outputs.version });
});

test("pull-request", async () => {
  const [step] = await stepsOf("pull-request");
  const repo = project(staticProject("1.0.0"), { "CITATION.cff": "version: 1.0.0\n", "CHANGELOG.md": "## 1.0.0\n" });
  repo.git("checkout", "-q", "-b", "raise");
  const ref = openPullRequest(
    repo.commit("Raise", { "pyproject.toml": staticProject("1.1.0"), "CHANGELOG.md": "## 1.1.0\n" }),
    "raise",
  );
  const { status, log } = await (await start(await startGitHub(repo), { ref })).action(step);
  expect(status).toBe(1);
  expect(log.match(/^::error.*/gm)).toEqual([expect.stringContaining("file=CITATION.cff,line=1")]);
});

test("monorepo", async () => {
  const [tag] = await stepsOf("monorepo");
  const member = (name, version) => ({ [`packages/${name}/pyproject.toml`]: staticProject(version, { name }) });
  const repo = project('[tool.uv.workspace]\nmembers = ["packages/*"]\n', {
    ...member("a", "1.0.0"),
    ...member("b", "1.0.0"),
  });
  const github = await startGitHub(repo.tag("a-v1.0.0").tag("b-v1.0.0").commit("Raise b", member("b", "1.1.0")));
  const matrix = JSON.parse((await (await start(github)).action(tag)).outputs["publishable-projects"]);
  expect(matrix).toMatchObject([{ name: "b", tag: "b-v1.1.0" }]);
});
