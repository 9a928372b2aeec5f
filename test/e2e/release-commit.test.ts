import { chmodSync, rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { runCli } from "../support/action.ts";
import { wheelOf } from "../support/archives.ts";
import { checkout } from "../support/checkout.ts";
import { READ_ONLY_TOKEN, startGitHub } from "../support/github.ts";
import { backendVersion } from "../support/oracle.ts";
import { buildable, hatchFileProject, scmProject, staticProject } from "../support/projects.ts";
import { Repo } from "../support/repo.ts";
import { snapshot } from "../support/snapshot.ts";

const RELEASE = { increment: "auto", "create-commit": true, "create-tag": true, changelog: "CHANGELOG.md" };
const featured = (text = staticProject("1.0.0")) => Repo.with(buildable(text)).tag("v1.0.0").commit("feat: export");

async function start(repo = featured(), options = {}) {
  const github = await startGitHub(repo);
  return { github, started: repo.head, job: await checkout(github, options) };
}

test.each([
  ["a static version", staticProject("1.0.0"), "CHANGELOG.md\npyproject.toml"],
  ["a version from tags", scmProject(), "CHANGELOG.md"],
])("%s is committed, tagged and built, and a re-run from the old commit carries on", async (_name, text, files) => {
  const { github, job, started } = await start(featured(text));
  const { outputs } = await job.action(RELEASE);
  const released = github.origin.head;
  expect(outputs).toMatchObject({
    version: "1.1.0",
    "tag-created": "true",
    publishable: "true",
    "release-commit": released,
  });
  expect([github.tags()["v1.1.0"], job.head, job.git("status", "--short")]).toEqual([released, released, ""]);
  expect(github.origin.git("diff", "--name-only", started, released)).toBe(files);
  expect(github.origin.git("cat-file", "commit", released)).toMatch(/\ngpgsig .*\nchore\(release\): demo 1\.1\.0\n/s);
  expect([job.read("CHANGELOG.md"), outputs["release-notes"]]).toEqual(
    Array(2).fill(expect.stringContaining("export")),
  );
  expect(await backendVersion(job.root)).toEqual({ version: "1.1.0" });

  const later = github.commit("feat: later");
  const again = await checkout(github, { sha: started });
  expect((await again.action(RELEASE)).outputs).toMatchObject({
    version: "1.1.0",
    "tag-created": "false",
    publishable: "true",
    "release-commit": released,
  });
  expect([again.head, github.origin.head]).toEqual([released, later]);
});

test("modes and git's line ends are kept, from a checkout with CRLF", async () => {
  const repo = Repo.with({
    "pyproject.toml": hatchFileProject(),
    "demo/__init__.py": '__version__ = "1.0.0"\n',
    VERSION: "1.0.0\r\n",
  });
  chmodSync(repo.path("demo/__init__.py"), 0o755);
  repo.git("update-index", "--chmod=+x", "demo/__init__.py");
  const { github, job } = await start(repo.commit());
  job.git("config", "core.autocrlf", "true");
  rmSync(job.path("demo/__init__.py"));
  job.git("checkout", "--", ".");
  await job.action({ increment: "patch", "create-commit": true, "match-files": "VERSION" });
  expect(job.read("demo/__init__.py")).toBe('__version__ = "1.0.1"\r\n');
  const sizes = github.origin.git("ls-tree", "-r", "--format=%(objectmode) %(objectsize)", "main", "VERSION", "demo");
  expect(sizes).toBe("100644 7\n100755 22");
});

test.each(["before the run", "during the run"])("a branch that moved on %s is left to the later run", async (when) => {
  const { github, job, started } = await start();
  const push = () => github.commit("fix: later");
  if (when === "before the run") push();
  else github.inject("update-ref", { before: push });
  const { status, outputs, findings } = await job.action(RELEASE);
  expect([status, outputs.version, outputs.publishable, job.head]).toEqual([0, "1.0.0", "false", started]);
  expect([findings, github.origin.git("log", "-1", "--format=%s")]).toEqual([
    expect.arrayContaining(["superseded"]),
    "fix: later",
  ]);
  expect((await (await checkout(github)).action(RELEASE)).outputs).toMatchObject({
    version: "1.1.0",
    publishable: "true",
  });
});

test("a protected branch points to create-pull-request", async () => {
  const { github, job, started } = await start();
  github.settings.protectedBranches.push("main");
  const { status, log } = await job.action(RELEASE);
  expect([status, log]).toEqual([1, expect.stringMatching(/^::error .*protected.*`create-pull-request`/m)]);
  expect([github.origin.head, job.head, job.git("status", "--short")]).toEqual([started, started, ""]);
});

test("a dry run lists the plan and changes nothing", async () => {
  const { github, job } = await start(featured(), { fetchDepth: 0 });
  const before = snapshot(job.root);
  const { log, outputs } = await job.action({ ...RELEASE, "create-release": true, "dry-run": true });
  expect(log.match(/^Would .*/gm)).toEqual([
    "Would commit CHANGELOG.md, pyproject.toml to main.",
    "Would create the tag v1.1.0.",
    "Would create the release of v1.1.0.",
  ]);
  expect([outputs.publishable, snapshot(job.root)]).toEqual(["false", before]);
  expect(github.calls.filter(({ operation }) => operation !== "git")).toEqual([]);
});

test.each(["one job", "two jobs"])("a local commit is built before anything is public, in %s", async (jobs) => {
  const { github, job, started } = await start();
  const local = await job.action({
    ...RELEASE,
    "create-commit": "local",
    "create-tag": "local",
    token: READ_ONLY_TOKEN,
  });
  expect([local.outputs.version, local.outputs.publishable, github.origin.head]).toEqual(["1.1.0", "true", started]);
  const publish = jobs === "one job" ? job : await checkout(github);
  const { outputs } = await publish
    .write({ "dist/demo-1.1.0-py3-none-any.whl": wheelOf("1.1.0") })
    .action({ ...RELEASE, dist: "dist" });
  expect(outputs).toMatchObject({ version: "1.1.0", publishable: "true", confidence: "verified" });
  expect([github.tags()["v1.1.0"], github.origin.head]).toEqual([publish.head, publish.head]);
  expect(publish.git("rev-parse", "HEAD~")).toBe(started);
});

test.each([
  ["docs/CHANGELOG.md", { changelog: "../docs/CHANGELOG.md" }],
  ["lib/native/Cargo.lock", {}],
])("a sparse checkout that leaves out %s is refused", async (file, inputs) => {
  const repo = Repo.with({
    "lib/pyproject.toml": staticProject("1.0.0"),
    "lib/demo/__init__.py": "",
    [file]: "Years of history",
  });
  const { github, job, started } = await start(repo, { sparse: ["lib/demo"] });
  const { status, log } = await job.action({ path: "lib", increment: "patch", "create-commit": true, ...inputs });
  expect([status, log, github.origin.head]).toEqual([
    1,
    expect.stringContaining(`a release reads or changes: ${file}.`),
    started,
  ]);
});

test.each([
  ["fix: a", "v1.3.0"],
  ["docs: a", undefined],
])("main at 1.3.0.dev0 with %j releases %s, never the marker", async (message, tag) => {
  const repo = Repo.with(buildable(staticProject("1.2.0")))
    .tag("v1.2.0")
    .commit("Go on", buildable(staticProject("1.3.0.dev0")));
  const { github, job } = await start(repo.commit(message));
  await job.action(RELEASE);
  expect(Object.keys(github.tags())[1]).toBe(tag);
});

test("a candidate is promoted from its release commit", async () => {
  const { github, job } = await start();
  await job.action({ ...RELEASE, increment: "auto,rc" });
  await (await checkout(github)).action({ ...RELEASE, increment: "release" });
  expect(Object.keys(github.tags())).toEqual(["v1.0.0", "v1.1.0", "v1.1.0rc0"]);
});

test("a tag that someone put on HEAD without raising the file stops the commit", async () => {
  const { github, job, started } = await start(featured().tag("v1.0.1"));
  expect([(await job.action({ ...RELEASE, increment: "patch" })).findings, github.origin.head]).toEqual([
    ["declaration"],
    started,
  ]);
});

test("a workflow_run commits to the branch that the earlier run was for", async () => {
  const repo = Repo.with(buildable(staticProject("1.2.0"))).tag("v1.2.0");
  repo.git("checkout", "-q", "-b", "1.2.x");
  const { github, job, started } = await start(repo.commit("fix: a"), { input: repo.head });
  const workflow_run = { event: "push", head_sha: started, head_branch: "1.2.x" };
  await job.action(RELEASE, job.event("workflow_run", { workflow_run }));
  expect(github.tags()["v1.2.1"]).toBe(github.origin.git("rev-parse", "1.2.x"));
});

test("Gitea gets the commit by git push", async () => {
  const { github, job } = await start();
  expect((await job.action(RELEASE, { GITHUB_API_URL: `${github.serverUrl}/api/v1` })).outputs.publishable).toBe(
    "true",
  );
  expect([github.tags()["v1.1.0"], github.origin.head]).toEqual([job.head, job.head]);
});

test("the command commits and tags only the checkout", async () => {
  const repo = featured();
  const { stdout } = await runCli(repo, ["--increment", "auto", "--create-commit", "--create-tag"]);
  expect([stdout, repo.git("describe"), repo.git("status", "--short")]).toEqual(["1.1.0\n", "v1.1.0", ""]);
});

describe("in a workspace", () => {
  const member = (name, version, extra = "") => ({
    [`packages/${name}/pyproject.toml`]: staticProject(version, { name, extra }),
  });
  const MEMBERS = { increment: "auto", "create-commit": true, "create-tag": true, "tag-format": "{name}-v{version}" };
  const workspace = () =>
    Repo.with({
      "pyproject.toml": '[tool.uv.workspace]\nmembers = ["packages/*"]\n',
      ...member("a", "1.0.0"),
      ...member("b", "2.0.0", 'dependencies = ["a==1.0.0"]\n[tool.uv.sources]\na = { workspace = true }\n'),
      ...member("c", "3.0.0"),
    })
      .tag("a-v1.0.0")
      .tag("b-v2.0.0")
      .tag("c-v3.0.0")
      .commit("feat: a", { "packages/a/x": "" });

  test("one commit releases the changed member, and the member whose pin changed", async () => {
    const { github, job, started } = await start(workspace());
    const { outputs } = await job.action({ ...MEMBERS, projects: "workspace" });
    expect(JSON.parse(outputs["publishable-projects"]).map(({ tag }) => tag)).toEqual(["a-v1.1.0", "b-v2.0.1"]);
    expect(github.origin.git("log", "--format=%s", `${started}..`)).toBe("chore(release): a 1.1.0, b 2.0.1");
    expect(job.read("packages/b/pyproject.toml")).toContain('"a==1.1.0"');
    expect(JSON.parse(outputs.json).projects[1].releaseNotes).toContain("Requires a 1.1.0.");
  });

  describe("with one series of tags", () => {
    const SHARED = { ...MEMBERS, "tag-format": "", projects: "packages/*" };
    const changed = (files) =>
      Repo.with({ ...member("a", "1.0.0"), ...files })
        .tag("v1.0.0")
        .commit("fix: a", { "packages/a/x": "" });

    test("members at one version move together, and a private one at another gets no tag", async () => {
      const site = member("site", "0.1.0", 'classifiers = ["Private :: Do Not Upload"]\n');
      const { github, job } = await start(changed({ ...member("b", "1.0.0"), ...site }));
      const { report } = await job.action(SHARED);
      expect([report.projects.map(({ version }) => version), Object.keys(github.tags())]).toEqual([
        ["1.0.1", "1.0.1", "0.1.0"],
        ["v1.0.0", "v1.0.1"],
      ]);
    });

    test("public members at different versions are refused before any tag", async () => {
      const { github, job } = await start(changed(member("b", "0.4.0")));
      expect([(await job.action(SHARED)).log, Object.keys(github.tags())]).toEqual([
        expect.stringContaining("a 1.0.0 and b 0.4.0 would both be tagged"),
        ["v1.0.0"],
      ]);
    });
  });

  test("a member that is held back, and so was not built, does not stop the others", async () => {
    const { github, job } = await start(
      workspace().commit("Raise", { ...member("a", "1.1.0"), ...member("c", "3.1.0.dev0") }),
    );
    job.write({ "dist/a-1.1.0-py3-none-any.whl": wheelOf("1.1.0", "a") });
    const { status } = await job.action({
      projects: "workspace",
      "create-tag": true,
      dist: "dist",
      block: "dev-version",
    });
    expect([status, Object.keys(github.tags())]).toEqual([0, ["a-v1.0.0", "a-v1.1.0", "b-v2.0.0", "c-v3.0.0"]]);
  });

  test("a new member is tagged like its siblings", async () => {
    const { github, job } = await start(workspace().commit("Add d", member("d", "0.1.0")));
    await job.action({ path: "packages/d", "create-tag": true });
    expect(github.tags()["d-v0.1.0"]).toBe(job.head);
  });

  test("the jobs of two members, started from one commit, both release", async () => {
    const { github, job } = await start(workspace().commit("fix: c", { "packages/c/x": "" }));
    const other = await checkout(github);
    await job.action({ ...MEMBERS, path: "packages/a" });
    expect((await other.action({ ...MEMBERS, path: "packages/c" })).outputs).toMatchObject({
      version: "3.0.1",
      publishable: "true",
    });
  });
});
