import { expect, test } from "vitest";
import { sdistOf, wheelOf } from "../support/archives.ts";
import { checkout } from "../support/checkout.ts";
import { startGitHub } from "../support/github.ts";
import { buildable, scmProject } from "../support/projects.ts";
import { Repo } from "../support/repo.ts";

const RELEASE = { increment: "auto", "create-tag": true, "create-release": true, dist: "dist" };
const featured = () => Repo.with(buildable(scmProject())).tag("v1.0.0").commit("feat: export <b>all</b> for @everyone");

async function run(github, version, inputs = RELEASE, options = {}) {
  const job = await checkout(github, options);
  job.write({
    [`dist/demo-${version}-py3-none-any.whl`]: wheelOf(version),
    [`dist/demo-${version}.tar.gz`]: await sdistOf(version),
  });
  return job.action(inputs);
}

const pages = (github) =>
  github.releases.map(({ tag_name, draft, prerelease, assets }) => [tag_name, draft, prerelease, assets.length]);

test("the release has the notes and the files, once", async () => {
  const github = await startGitHub(featured());
  for (const verb of ["Created", "Found"]) {
    const { outputs, log, summary } = await run(github, "1.1.0");
    expect(outputs).toMatchObject({ publishable: "true", "release-url": github.releases[0].html_url });
    expect(log).toContain(`${verb} the release of v1.1.0.`);
    expect(summary).toContain(`<a href="${outputs["release-url"]}">`);
    expect(summary).toMatch(/<li>export &#60;b&#62;all/);
  }
  expect([pages(github), github.settings.latestRelease]).toEqual([[["v1.1.0", false, false, 2]], "v1.1.0"]);
  expect(github.releases[0].body).toMatch(/export/);
  expect(github.releases[0].body).not.toMatch(/[^\\]<b>| @everyone/);
});

test("a draft stays one, until a run publishes it", async () => {
  const github = await startGitHub(featured());
  await run(github, "1.1.0", { ...RELEASE, "create-release": "draft" });
  expect(pages(github)).toEqual([["v1.1.0", true, false, 2]]);
  await run(github, "1.1.0");
  expect([pages(github), github.callsTo("upload-release-asset").length]).toEqual([[["v1.1.0", false, false, 2]], 2]);
});

test.each([
  ["a candidate", "v2.1.0rc1", true],
  ["a backport", "v1.1.0", false],
])("%s is not made the latest", async (_name, tag, isPrerelease) => {
  const github = await startGitHub(featured().tag(tag).commit().tag("v2.0.0"));
  await run(github, tag.slice(1), { "create-release": true, dist: "dist" }, { ref: `refs/tags/${tag}` });
  expect([pages(github), github.settings.latestRelease]).toEqual([[[tag, false, isPrerelease, 2]], undefined]);
});

test("a person's draft keeps its text, and loses an upload that was cut short", async () => {
  const github = await startGitHub(featured());
  await run(github, "1.1.0", { ...RELEASE, "create-release": "draft" });
  const [release] = github.releases;
  release.body = "By hand";
  Object.assign(release.assets[0], { state: "open", size: 0 });
  await run(github, "1.1.0");
  expect([release.body, release.draft, release.assets.map(({ state }) => state)]).toEqual([
    "By hand",
    false,
    ["uploaded", "uploaded"],
  ]);
});

test("no release is made for a tag that origin lacks, since GitHub would invent it", async () => {
  const github = await startGitHub(featured());
  const job = await checkout(github, { fetchDepth: 0 });
  await job.tag("v1.1.0").action({ "create-release": true });
  expect([github.releases, Object.keys(github.tags())]).toEqual([[], ["v1.0.0"]]);
});

test("two runs that draft at the same moment leave one release", async () => {
  const github = await startGitHub(featured().tag("v1.1.0"));
  const inputs = { "create-release": "draft", dist: "dist" };
  github.inject("create-release", { before: () => run(github, "1.1.0", inputs) });
  expect([(await run(github, "1.1.0", inputs)).status, pages(github)]).toEqual([0, [["v1.1.0", true, false, 2]]]);
});
