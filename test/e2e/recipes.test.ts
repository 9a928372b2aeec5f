// Runs each recipe as it is written, with real builds and real uploads to an index on loopback.
import { describe, expect, test } from "vitest";
import { openPullRequest } from "../support/checkout.ts";
import { startGitHub } from "../support/github.ts";
import { startIndex } from "../support/package-index.ts";
import { buildable, dunamaiProject } from "../support/projects.ts";
import { Repo } from "../support/repo.ts";
import {
  checkLocks,
  filesOf,
  lockedRepo,
  member,
  PROJECTS,
  pagesOf,
  recipe,
  uvProject,
} from "../support/workflow/projects.ts";
import { runWorkflow } from "../support/workflow/runner.ts";

// The recipes are for Linux runners.
const onLinux = process.platform === "linux" ? describe : describe.skip;

/** `run` gives a run that succeeded, and `attempt` any. The variables name `index`. */
async function start(name, repo) {
  const [github, index] = await Promise.all([startGitHub(repo), startIndex()]);
  const attempt = (options = {}) =>
    runWorkflow(recipe(name), { github, pypi: index, vars: index.variables, ...options });
  const run = async (options = {}) => {
    const result = await attempt(options);
    expect(result.failed, result.log).toBe(false);
    return result;
  };
  return { github, index, run, attempt, tags: () => Object.keys(github.tags()) };
}

const released = (kind) => lockedRepo(PROJECTS[kind]).tag("v1.0.0");
const releasedWorkspace = (more = {}) =>
  lockedRepo({ ...PROJECTS.workspace, ...more })
    .tag("demo-core-v1.0.0")
    .tag("demo-cli-v1.0.0")
    .tag("demo-other-v1.0.0");
const FEATURE = { "packages/demo-core/src/demo_core/more.py": "" };

onLinux("publish-on-tag", () => {
  const ref = "refs/tags/v1.0.0";

  test("uploads to the index that the variables name, and with none to PyPI", async () => {
    const { index, run, attempt } = await start("publish-on-tag", released("scm"));
    const pypi = await startIndex();
    expect(await attempt()).toBeUndefined();
    const first = await run({ ref, pypi });
    expect([index.files(), pypi.files()], first.log).toEqual([filesOf("demo-1.0.0"), []]);
    await run({ ref, pypi, vars: {} });
    expect(pypi.files()).toEqual(filesOf("demo-1.0.0"));
  });

  test.each(["INDEX_URL", "UPLOAD_URL"])("uploads nowhere when only %s is set", async (name) => {
    const { index, attempt } = await start("publish-on-tag", released("static"));
    const { results, log } = await attempt({ ref, vars: { [name]: index.variables[name] } });
    expect([results.publish, index.files(), log]).toEqual(["failure", [], expect.stringContaining("invalid value ''")]);
  });

  test.each([
    ["a tag that is not the version", uvProject("demo", "0.9.0"), "tag-mismatch"],
    ["what PyPI would refuse", uvProject("demo", "1.0.0", 'classifiers = ["Private :: No"]\n'), "pypi-will-refuse"],
  ])("fails on %s", async (_name, text, finding) => {
    const repo = Repo.with({ "pyproject.toml": text, "src/demo/__init__.py": "" }).tag("v1.0.0");
    const { results, log } = await (await start("publish-on-tag", repo)).attempt({ ref });
    expect([results, log]).toEqual([{ build: "failure", publish: "skipped" }, expect.stringContaining(finding)]);
  });
});

onLinux("tag-on-version-change", () => {
  const raised = () => released("hatch").commit("Raise", { "demo/__init__.py": '__version__ = "1.1.0"\n' });

  test("releases the commit that raises the version, and not the next one", async () => {
    const { github, index, run } = await start("tag-on-version-change", raised());
    const { sha, log } = await run();
    const files = filesOf("demo-1.1.0");
    expect([github.tags()["v1.1.0"], pagesOf(github), index.files()], log).toEqual([sha, { "v1.1.0": files }, files]);
    github.commit("Later");
    expect((await run()).results.publish).toBe("skipped");
  });

  test("leaves no tag when the build fails", async () => {
    const repo = raised().commit("Break", {
      "pyproject.toml": `${PROJECTS.hatch["pyproject.toml"]}[tool.hatch.build.hooks.absent]\n`,
    });
    const { attempt, tags } = await start("tag-on-version-change", repo);
    const { results, log } = await attempt();
    expect([results.build, tags(), log]).toEqual([
      "failure",
      ["v1.0.0"],
      expect.stringContaining("Unknown build hook"),
    ]);
  });
});

onLinux("conventional-commits", () => {
  test.each([
    ["static", "chore(release): demo 1.1.0"],
    ["scm", "feat: more"],
  ])("releases a %s project after a feature, and not after a chore", async (kind, subject) => {
    const { github, index, run } = await start("conventional-commits", released(kind).commit("feat: more"));
    const { log } = await run();
    const files = filesOf("demo-1.1.0");
    expect([pagesOf(github), index.files()], log).toEqual([{ "v1.1.0": files }, files]);
    expect([github.tags()["v1.1.0"], github.origin.git("log", "-1", "--format=%s")]).toEqual([
      github.origin.head,
      subject,
    ]);
    github.commit("chore: tidy");
    expect((await run()).results.publish).toBe("skipped");
  });

  test.each(["the failed job", "all jobs"])("finishes half an upload in a re-run of %s", async (which) => {
    const { github, index, run, attempt } = await start("conventional-commits", released("static").commit("fix: a"));
    index.refuses = ".tar.gz";
    const first = await attempt();
    expect([first.results.publish, index.files()], first.log).toEqual(["failure", ["demo-1.0.1-py3-none-any.whl"]]);
    index.refuses = undefined;
    const { log } = await run(which === "all jobs" ? { sha: first.sha } : { retry: first });
    const files = filesOf("demo-1.0.1");
    expect([pagesOf(github), index.files()], log).toEqual([{ "v1.0.1": files }, files]);
  });

  test("leaves the release of two quick pushes to the later run", async () => {
    const { github, run, tags } = await start("conventional-commits", released("static").commit("fix: a"));
    const sha = github.origin.head;
    github.commit("feat: b");
    await run({ sha });
    await run();
    expect(tags()).toEqual(["v1.0.0", "v1.1.0"]);
  });
});

onLinux("release-pull-request goes from a feature to an upload", () => {
  /** Gives the commit that the merge made. */
  async function proposeAndMerge({ github, index, run, tags }) {
    const before = tags();
    const proposal = await run();
    expect([github.openPulls.length, proposal.results.publish, tags()], proposal.log).toEqual([1, "skipped", before]);
    const merged = github.merge();
    const { log } = await run();
    expect([github.openPulls, index.files().length > 0], log).toEqual([[], true]);
    return merged;
  }

  test.each([
    ["a static uv project", "static", ["uv.lock"]],
    ["a hatch file version", "hatch", []],
    ["a setuptools-scm project", "scm", []],
    ["a maturin crate", "maturin", ["Cargo.lock"]],
  ])("for %s", async (_name, kind, locks) => {
    const site = await start("release-pull-request", released(kind).commit("feat: more", { "more.txt": "" }));
    const { github, index } = site;
    const merged = await proposeAndMerge(site);
    expect(index.files()).toEqual([expect.stringMatching(/^demo-1\.1\.0-py3-none-.*\.whl$/), "demo-1.1.0.tar.gz"]);
    expect([github.tags()["v1.1.0"], pagesOf(github)]).toEqual([merged, { "v1.1.0": index.files() }]);
    expect([github.releases[0].body, checkLocks(github.origin, "v1.1.0")]).toEqual([
      expect.stringContaining("more"),
      locks,
    ]);
  });

  test("for a workspace, in which a member follows its pin and the third stays", async () => {
    const site = await start("release-pull-request", releasedWorkspace().commit("feat: more", FEATURE));
    const { github, index } = site;
    const merged = await proposeAndMerge(site);
    expect(github.tags()).toMatchObject({ "demo-core-v1.1.0": merged, "demo-cli-v1.0.1": merged });
    expect(pagesOf(github)).toEqual({
      "demo-core-v1.1.0": filesOf("demo_core-1.1.0"),
      "demo-cli-v1.0.1": filesOf("demo_cli-1.0.1"),
    });
    expect(index.files()).toEqual(filesOf("demo_cli-1.0.1", "demo_core-1.1.0"));
    expect(github.origin.git("show", "main:packages/demo-cli/pyproject.toml")).toContain("demo-core==1.1.0");
    expect(checkLocks(github.origin, "main")).toEqual(["uv.lock"]);
  });
});

onLinux("release-pull-request", () => {
  async function startMerged() {
    const site = await start("release-pull-request", released("static").commit("fix: a"));
    await site.run();
    site.github.merge();
    return site;
  }

  test("finishes half an upload in a re-run of all jobs", async () => {
    const { index, run, attempt } = await startMerged();
    index.refuses = ".tar.gz";
    await attempt();
    expect(index.files()).toEqual(["demo-1.0.1-py3-none-any.whl"]);
    index.refuses = undefined;
    const { log } = await run();
    expect(index.files(), log).toEqual(filesOf("demo-1.0.1"));
  });

  test("releases the merge although another push came before its run", async () => {
    const { github, run } = await startMerged();
    const sha = github.origin.head;
    github.commit("feat: b");
    const { log } = await run({ sha });
    expect(github.tags()["v1.0.1"], log).toBe(sha);
  });

  test("does not release breaking code as the patch whose run was lost", async () => {
    const { github, run, tags } = await startMerged();
    github.commit("feat!: b");
    const { log } = await run();
    expect([tags(), github.openPulls], log).toMatchObject([["v1.0.0"], [{ title: "chore(release): demo 2.0.0" }]]);
  });

  test("does not either in a workspace, where other members wait beside it", async () => {
    const repo = releasedWorkspace(member("demo-private", "1.0.0", 'classifiers = ["Private :: No"]\n'));
    const { github, index, run } = await start("release-pull-request", repo.commit("fix: a", FEATURE));
    expect((await run()).results.build).toBe("skipped");
    github.merge();
    github.commit("feat!: b", { "packages/demo-core/src/demo_core/other.py": "" });
    const held = await run();
    expect([held.results.build, index.files()], held.log).toEqual(["skipped", []]);
    github.merge();
    const { log } = await run();
    expect(index.files(), log).toEqual(filesOf("demo_cli-1.0.1", "demo_core-2.0.0"));
    expect(github.origin.git("show", "demo-cli-v1.0.1:packages/demo-cli/pyproject.toml")).toContain("demo-core==2.0.0");
  });

  test("raises members that share their tag together", async () => {
    const repo = lockedRepo(PROJECTS.workspace).tag("v1.0.0").commit("feat: more", FEATURE);
    const { github, index, run, tags } = await start("release-pull-request", repo);
    await run();
    github.merge();
    const { log } = await run();
    const files = filesOf("demo_cli-1.1.0", "demo_core-1.1.0", "demo_other-1.1.0");
    expect([tags(), index.files()], log).toEqual([["v1.0.0", "v1.1.0"], files]);
  });
});

onLinux.each(["tag-on-version-change", "release-pull-request"])("%s", (name) => {
  test("does not release a dev version that stands in the file", async () => {
    const repo = released("hatch").commit("Move on", { "demo/__init__.py": '__version__ = "1.1.0.dev0"\n' });
    const { results } = await (await start(name, repo)).run();
    expect(results.publish).toBe("skipped");
  });
});

onLinux.each(["tag-on-version-change", "conventional-commits", "release-pull-request"])("%s", (name) => {
  test("fails without a tag when the built files show that PyPI would refuse them", async () => {
    const setup = 'from setuptools import setup\nsetup(name="demo", version="1.0.0", classifiers=["Private :: No"])\n';
    const { github, index, attempt } = await start(name, Repo.with({ "setup.py": setup }));
    const { results, log } = await attempt();
    expect([results.publish, github.tags(), index.files()], log).toEqual(["failure", {}, []]);
    expect(log).toContain("pypi-will-refuse");
  });
});

onLinux("monorepo", () => {
  test("uploads only the members that are publishable", async () => {
    const repo = releasedWorkspace().commit("Raise", {
      ...member("demo-other", "1.1.0"),
      ...member("demo-private", "1.1.0", 'classifiers = ["Private :: Do Not Upload"]\n'),
      ...member("demo", "1.1.0"),
    });
    const { index, run, tags } = await start("monorepo", repo);
    // It is built, and only the index then shows that it must not be tagged or uploaded.
    index.add("demo-1.1.0-py2-none-any.whl");
    const { log } = await run();
    expect(index.files(), log).toEqual(["demo-1.1.0-py2-none-any.whl", ...filesOf("demo_other-1.1.0")]);
    expect(tags().filter((tag) => tag.endsWith("1.1.0"))).toEqual(["demo-other-v1.1.0"]);
  });
});

onLinux("nightly", () => {
  const event = "schedule";
  const commitTime = (github) => github.origin.git("log", "-1", "--format=%cd", "--date=format-local:%Y%m%d%H%M%S");

  test("goes forward after a release, a post release and a candidate", async () => {
    const repo = released("scm");
    const { github, index, run } = await start("nightly", repo);
    const nightlies = [];
    for (const [tag, next] of [
      ["v1.2.0", "1.2.1"],
      ["v1.2.0.post1", "1.2.1"],
      ["v1.2.1rc1", "1.2.1rc2"],
    ]) {
      github.push(repo.commit().tag(tag).commit());
      const { log } = await run({ event });
      nightlies.push(`demo-${next}.dev${commitTime(github)}`);
      // In this order the names rise as text, and so do the versions.
      expect(index.files(), log).toEqual(filesOf(...nightlies));
      expect(log).not.toContain("not-latest");
    }
  });

  test("publishes nothing on a release's commit, or twice", async () => {
    const { github, run } = await start("nightly", lockedRepo(buildable(dunamaiProject())).tag("v1.0.0"));
    const night = async () => (await run({ event })).results.publish;
    expect(await night()).toBe("skipped");
    github.commit("Later");
    expect([await night(), await night()]).toEqual(["success", "skipped"]);
  });

  test("takes `write` for a version in a file", async () => {
    const [github, pypi] = await Promise.all([startGitHub(released("static").commit()), startIndex()]);
    const text = recipe("nightly").replace("export-env: true", "write: true");
    const { log } = await runWorkflow(text, { github, pypi, event });
    expect(pypi.files(), log).toEqual(filesOf(`demo-1.0.1.dev${commitTime(github)}`));
  });
});

onLinux("pull-request", () => {
  async function check(files) {
    const repo = released("static");
    repo.git("checkout", "-q", "-b", "change");
    const ref = openPullRequest(repo.commit("Change", files), "change");
    return (await start("pull-request", repo)).attempt({ event: "pull_request", ref });
  }

  test("passes an ordinary change", async () => {
    const { failed, log } = await check({ "more.txt": "" });
    expect(failed, log).toBe(false);
  });

  test("fails on a lock file that a raised version leaves behind", async () => {
    const { failed, log } = await check({ "pyproject.toml": uvProject("demo", "1.1.0") });
    expect([failed, log]).toEqual([true, expect.stringMatching(/^::\w+ .*file=uv\.lock/m)]);
  });
});
