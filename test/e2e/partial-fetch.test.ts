import { describe, expect, test } from "vitest";
import { checkout } from "../support/checkout.ts";
import { startGitHub } from "../support/github.ts";
import { buildWheel } from "../support/oracle.ts";
import { buildable, dunamaiProject, scmProject, staticProject, versioningitProject } from "../support/projects.ts";
import { Repo } from "../support/repo.ts";

const NOTES = "A line that stays the same.\n".repeat(20);

/** Each commit changes the files, and the last renames one, which makes `git show` read its old content. */
function history(files = buildable(dunamaiProject()), folder = "demo") {
  const repo = Repo.with({ ...files, ".gitignore": "*.egg-info\nbuild\n", "notes.txt": NOTES });
  const change = (step) => repo.commit(`fix: step ${step}`, { [`${folder}/step.txt`]: `${step}\n` });
  change(1).tag("v1.1.0");
  change(2).tag("v1.2.0", "Release");
  for (const step of [3, 4, 5, 6]) change(step);
  repo.git("mv", "notes.txt", "moved.txt");
  return repo.commit("Move the notes", { "moved.txt": `${NOTES}One more.\n` });
}

const inFolder = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));
const packRequests = (github) => github.callsTo("git").filter(({ body }) => body.includes("command=fetch"));
const missingObjects = (job) => job.git("rev-list", "--objects", "--all", "--missing=print").match(/^\?/gm) ?? [];
const filterOf = (job) => /partialclonefilter = (.*)/.exec(job.read(".git/config"))?.[1];

function project(backend, requires, tables) {
  const system = `[build-system]\nrequires = ${JSON.stringify(requires)}\nbuild-backend = "${backend}"\n`;
  return buildable(`${system}[project]\nname = "demo"\ndynamic = ["version"]\n${tables}\n`);
}

const withSetuptools = (tool, tables) =>
  project("setuptools.build_meta", ["setuptools", tool], `[tool.setuptools]\npackages = ["demo"]\n${tables}`);

const TOOLS = {
  "setuptools-scm": buildable(scmProject()),
  "hatch-vcs": project("hatchling.build", ["hatchling", "hatch-vcs"], '[tool.hatch.version]\nsource = "vcs"'),
  "pdm-backend": project("pdm.backend", ["pdm-backend"], '[tool.pdm.version]\nsource = "scm"'),
  "uv-dynamic-versioning": buildable(dunamaiProject()),
  "poetry-dynamic-versioning": project(
    "poetry_dynamic_versioning.backend",
    ["poetry-core", "poetry-dynamic-versioning"],
    '[tool.poetry]\nversion = "0.0.0"\n[tool.poetry-dynamic-versioning]\nenable = true',
  ),
  versioningit: buildable(versioningitProject()),
  versioneer: {
    ...withSetuptools(
      "versioneer",
      '[tool.versioneer]\nVCS = "git"\nversionfile_source = "demo/_version.py"\ntag_prefix = "v"',
    ),
    "setup.py": "import setuptools, versioneer\nsetuptools.setup(version=versioneer.get_version())\n",
    "demo/_version.py": "",
  },
  "setuptools-git-versioning": withSetuptools(
    "setuptools-git-versioning",
    "[tool.setuptools-git-versioning]\nenabled = true",
  ),
  "setuptools-git-versioning, counting from a file": {
    ...withSetuptools(
      "setuptools-git-versioning",
      '[tool.setuptools-git-versioning]\nenabled = true\nversion_file = "VERSION"\ncount_commits_from_version_file = true',
    ),
    VERSION: "1.2.0\n",
  },
  gitversioned: project(
    "hatchling.build",
    ["hatchling", "gitversioned"],
    '[tool.hatch.version]\nsource = "gitversioned"',
  ),
  pbr: project("pbr.build", ["setuptools", "pbr"], '[tool.setuptools]\npackages = ["demo"]'),
};

describe("after the commits alone were fetched", () => {
  test.each(Object.keys(TOOLS))("%s builds the same version, and needs nothing more from origin", async (tool) => {
    const repo = history(TOOLS[tool]);
    const github = await startGitHub(repo, { isPublic: true });
    const job = await checkout(github, { persistCredentials: false });
    const { outputs } = await job.action();
    expect([filterOf(job), missingObjects(job).length > 0]).toEqual(["tree:0", true]);
    github.calls.length = 0;
    expect(await buildWheel(job.root)).toMatchObject({ version: outputs.version });
    expect(github.calls).toEqual([]);
    expect((await (await checkout(github, { fetchDepth: 0 })).action()).outputs.version).toBe(outputs.version);
  });

  test.each([
    ["a public repository without credentials", { isPublic: true }, { persistCredentials: false }],
    ["a private repository with those that checkout 5 left", {}, { release: 5 }],
    ["a private repository with those that checkout 7 left", {}, {}],
  ])("git diff against the last tag works in %s", async (_name, server, options) => {
    const repo = history();
    const job = await checkout(await startGitHub(repo, server), options);
    await job.action();
    expect(filterOf(job)).toBe("tree:0");
    expect(await job.gitOnline("diff", "v1.2.0")).toBe(repo.git("diff", "v1.2.0"));
    await job.gitOnline("fsck");
  });

  test("a commit and a tag are pushed without fetching more", async () => {
    const github = await startGitHub(history());
    const job = await checkout(github);
    await job.action();
    github.calls.length = 0;
    await job.commit("More", { "more.txt": "" }).tag("v2.0.0").gitOnline("push", "origin", "main", "v2.0.0");
    expect([github.tags()["v2.0.0"], packRequests(github)]).toEqual([job.head, []]);
  });

  test("a later step with fetch-history: full brings the rest", async () => {
    const job = await checkout(await startGitHub(history()));
    await job.action();
    expect((await job.action({ "fetch-history": "full" })).status).toBe(0);
    expect(missingObjects(job)).toEqual([]);
  });

  test("the next job can reuse the workspace", async () => {
    const github = await startGitHub(history());
    const reuse = await checkout(github);
    await reuse.action();
    github.commit("fix: later", { "later.txt": "" });
    const { outputs } = await (await checkout(github, { reuse })).action();
    expect(outputs).toMatchObject({ "previous-tag": "v1.2.0", distance: "6" });
  });
});

describe("everything is fetched, and the settings stay as they are", () => {
  async function expectWhole(job, inputs = {}, env = {}) {
    const settings = () => job.read(".git/config").replace(/repositoryformatversion.*/, "");
    const before = settings();
    const { findings } = await job.action(inputs, env);
    expect(findings).not.toContain("shallow-history");
    expect([job.git("rev-list", "--count", "HEAD"), missingObjects(job), settings()]).toEqual(["8", [], before]);
  }

  test("for a private repository without stored credentials", async () => {
    await expectWhole(await checkout(await startGitHub(history()), { persistCredentials: false }));
  });

  test("for a private repository on a runner that keeps its workspace", async () => {
    await expectWhole(await checkout(await startGitHub(history())), {}, { RUNNER_ENVIRONMENT: "self-hosted" });
  });

  test.each([
    ["has no filters", ["uploadpack.allowFilter", "false"]],
    ["refuses this filter", ["uploadpack.allowFilter", "true"], ["uploadpackfilter.tree.allow", "false"]],
  ])("from a server that %s", async (_name, ...settings) => {
    const github = await startGitHub(history());
    const job = await checkout(github);
    for (const setting of settings) github.origin.git("config", ...setting);
    job.git("remote", "set-url", "origin", github.origin.root);
    await expectWhole(job);
  });

  test("with fetch-history: full, even for a version in a file", async () => {
    const job = await checkout(await startGitHub(history(buildable(staticProject("1.3.0")))));
    await expectWhole(job, { "fetch-history": "full" });
  });

  test("for run-backend, whose copy of the repository has no credentials", async () => {
    await expectWhole(await checkout(await startGitHub(history())), { "run-backend": "fallback" });
  });
});

describe("a log that a path filters costs a few requests, not one for each commit", () => {
  const member = (name) => inFolder(name, buildable(dunamaiProject({ name })));

  test("for an increment in a subfolder", async () => {
    const github = await startGitHub(history(member("one"), "one"));
    const job = await checkout(github);
    const { outputs } = await job.action({ path: "one", increment: "auto" });
    expect([outputs["next-version"], filterOf(job)]).toEqual(["1.2.1", "blob:none"]);
    // Two for the history, and one for the content of the renamed file.
    expect(packRequests(github).length).toBeLessThanOrEqual(3);
  });

  test("for several projects, after an earlier step fetched only commits", async () => {
    const github = await startGitHub(history({ ...member("one"), ...member("two") }, "one"));
    const job = await checkout(github);
    await job.action({ path: "one" });
    github.calls.length = 0;
    const { report } = await job.action({ projects: "one\ntwo", increment: "auto" });
    expect(report.projects.map(({ nextVersion }) => nextVersion ?? "none")).toEqual(["1.2.1", "none"]);
    expect(packRequests(github)).toHaveLength(1);
  });

  test("for a tool that counts one folder's commits", async () => {
    const settings = 'root = ".."\nscm.git.distance_scope = true';
    const github = await startGitHub(history(inFolder("one", buildable(scmProject({ settings }))), "one"));
    const job = await checkout(github);
    const { outputs } = await job.action({ path: "one" });
    expect(outputs.distance).toBe("4");
    expect(await buildWheel(job.path("one"))).toMatchObject({ version: outputs.version });
    expect(packRequests(github).length).toBeLessThanOrEqual(5);
  });
});
