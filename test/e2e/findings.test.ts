import { describe, expect, test } from "vitest";
import { runAction } from "../support/action.ts";
import { checkout } from "../support/checkout.ts";
import { startGitHub } from "../support/github.ts";
import { dunamaiProject, hatchFileProject, scmProject, staticProject } from "../support/projects.ts";
import { Repo } from "../support/repo.ts";

const withProject = (text, files = {}) => Repo.with({ "pyproject.toml": text, ...files });
const pushed = (tag) => ({ GITHUB_REF: `refs/tags/${tag}` });

describe("declaration", () => {
  test("a tag that disagrees with the declared version stops the publish", async () => {
    const repo = withProject(staticProject("1.2.3")).tag("v1.2.4");
    const { status, outputs, log } = await runAction(repo, { source: "tags" });
    expect([status, outputs.publishable, outputs.blockers]).toEqual([1, "false", "declaration"]);
    expect(log).toMatch(/::error .*file=pyproject\.toml,line=7::.*declares 1\.2\.3.*1\.2\.4/);
  });

  test.each([
    ["ahead of the last tag", "1.3.0", 0],
    ["at the last tag", "1.2.3", 0],
    ["behind the last tag", "1.2.2", 1],
  ])("between releases, a static version %s", async (_, version, status) => {
    const repo = withProject(staticProject(version)).tag("v1.2.3").commit();
    expect((await runAction(repo, { source: "tags" })).status).toBe(status);
  });

  test.each([
    ["a version file that differs", staticProject("1.0"), { "version-file": "VERSION" }],
    ["static and dynamic", staticProject("1.0", { extra: 'dynamic = ["version"]' }), {}],
    ["dynamic with no source", staticProject("1.0").replace('version = "1.0"', 'dynamic = ["version"]'), {}],
    ["a source but not dynamic", hatchFileProject().replace('dynamic = ["version"]', ""), {}],
  ])("%s", async (_, text, inputs) => {
    const repo = withProject(text, { VERSION: "2.0", "demo/__init__.py": '__version__ = "1.0"' });
    const { status, findings } = await runAction(repo, inputs);
    expect([status, findings[0]]).toEqual([1, "declaration"]);
  });
});

describe("the tag that started the run", () => {
  test("names another version", async () => {
    const repo = withProject(staticProject("1.2.3")).tag("v1.2.4");
    const { status, outputs, log } = await runAction(repo, {}, pushed("v1.2.4"));
    expect([status, outputs.version, outputs.publishable]).toEqual([1, "1.2.3", "false"]);
    expect(log).toMatch(/::error title=pyver%3A tag-mismatch,file=pyproject\.toml,line=7::/);
  });

  test.each(["v1.2.0", "v1.2", "1.2.0", "v1.2.0.0"])("%s is the release tag of 1.2.0", async (tag) => {
    const { outputs } = await runAction(withProject(staticProject("1.2.0")).tag(tag), {}, pushed(tag));
    expect([outputs.publishable, outputs.tag]).toEqual(["true", tag]);
  });

  test.each([
    ["alone", [], "untagged"],
    ["beside our own", ["demo-v1.0.0"], "sibling-tag"],
  ])("a sibling package's, %s", async (_, ours, blockers) => {
    const repo = withProject(staticProject("1.0.0")).tag("other-v2.0.0");
    for (const tag of ours) repo.tag(tag);
    const { status, outputs } = await runAction(repo, { "tag-format": "{name}-v{version}" }, pushed("other-v2.0.0"));
    expect([status, outputs.publishable, outputs.blockers]).toEqual([0, "false", blockers]);
  });
});

describe("the default tag format", () => {
  test.each([
    ["v with no tags", staticProject("2.0.0"), [], "v2.0.0"],
    ["bare where the releases are", staticProject("2.0.0"), ["1.0.0"], "2.0.0"],
    ["that of the highest release", staticProject("2.0.0"), ["0.9", "v1.0.0", "20240101"], "v2.0.0"],
  ])("%s", async (_, text, tags, expected) => {
    const repo = withProject(text);
    for (const tag of tags) repo.tag(tag);
    expect((await runAction(repo.commit())).outputs.tag).toBe(expected);
  });

  test("starts with the tool's prefix", async () => {
    const repo = withProject(dunamaiProject({ settings: 'pattern-prefix = "demo-"' })).tag("demo-v1.0.0");
    expect((await runAction(repo)).outputs).toMatchObject({ tag: "demo-v1.0.0", publishable: "true" });
  });
});

describe("tags that mislead a tool", () => {
  test("snapshot-2026-07-22 makes setuptools-scm say 22, which is neither published nor tagged", async () => {
    const github = await startGitHub(withProject(scmProject()).tag("v1.0.0").commit().tag("snapshot-2026-07-22"));
    const job = await checkout(github);
    const { status, outputs, log } = await job.action({ "create-tag": true });
    expect([status, outputs.version, outputs.publishable]).toEqual([0, "22", "false"]);
    expect(log).toContain("snapshot-2026-07-22, which is not a release tag");
    expect(Object.keys(github.tags())).toEqual(["snapshot-2026-07-22", "v1.0.0"]);
  });

  test.each([
    ["a floating v1", dunamaiProject(), ["v1.2.3", "v1"], "1", /highest-tag|pattern/],
    ["rc1 tagged after rc2", dunamaiProject(), ["v1.0rc2", "v1.0rc1"], "1.0rc1", /highest-tag/],
    ["a floating v1 under setuptools-scm", scmProject(), ["v1.2.3", "v1"], "1", /strict|match/],
  ])("%s", async (_, text, tags, version, cure) => {
    const repo = withProject(text);
    for (const tag of tags) repo.tag(tag, "Release");
    const { status, outputs, log } = await runAction(repo);
    expect([status, outputs.version, outputs.blockers]).toEqual([0, version, "ambiguous-tag"]);
    expect(log.match(/^::warning.*ambiguous-tag.*/m)[0]).toMatch(cure);
  });

  test("a pushed v1 is ambiguous although the checkout has no other tag", async () => {
    const github = await startGitHub(withProject(scmProject()).commit().tag("v1.2.3").tag("v1"));
    const { outputs } = await (await checkout(github, { ref: "refs/tags/v1" })).action();
    expect([outputs.version, outputs.blockers]).toEqual(["1", "ambiguous-tag"]);
  });

  test("only unprefixed tags under dunamai's default pattern", async () => {
    const { outputs, report } = await runAction(withProject(dunamaiProject()).tag("1.0.0").commit().tag("1.1.0"));
    expect(outputs["base-version"]).toBe("0.0.0");
    expect(report.usedFallback).toBe(true);
    expect(report.findings.find(({ id }) => id === "fallback-version").message).toContain("1.1.0, 1.0.0");
  });
});

describe("blockers", () => {
  test("a manual run on main after the release, on a default checkout", async () => {
    const github = await startGitHub(withProject(staticProject("1.0.0")).tag("v1.0.0").commit());
    const job = await checkout(github);
    const { status, outputs } = await job.action({}, { GITHUB_EVENT_NAME: "workflow_dispatch" });
    expect([status, outputs.blockers]).toEqual([0, "untagged,tagged-elsewhere"]);
    expect([job.git("rev-parse", "--is-shallow-repository"), job.git("tag")]).toEqual(["true", ""]);
  });

  test("an earlier step rewrote uv.lock", async () => {
    const repo = withProject(staticProject("1.0"), { "uv.lock": "version = 1\n" }).tag("v1.0");
    repo.write({ "uv.lock": "version = 2\n", "untracked.txt": "" });
    const { outputs, log } = await runAction(repo);
    expect(outputs.blockers).toBe("dirty");
    expect(log).toContain("Tracked files differ from the commit: uv.lock.");
  });

  test.each([
    [{ GITHUB_REF: "refs/pull/7/merge" }, "pull-request"],
    [{ GITHUB_REF: "refs/heads/gh-readonly-queue/main/pr-7" }, "pull-request"],
    [{ GITHUB_REF: "refs/heads/main", GITHUB_EVENT_NAME: "pull_request_target", GITHUB_SHA: "0" }, "pull-request"],
    [{ GITHUB_REF: "main", GITHUB_EVENT_NAME: "pull_request" }, ""],
  ])("%o", async (env, blockers) => {
    const repo = withProject(staticProject("1.0")).tag("v1.0");
    expect((await runAction(repo, {}, env)).outputs.blockers).toBe(blockers);
  });

  test("a placeholder", async () => {
    const repo = withProject(staticProject("0.0.0")).tag("v0.0.0");
    expect((await runAction(repo)).outputs.blockers).toBe("fallback-version");
  });

  test("a byte-order mark under hatchling's regex", async () => {
    const repo = withProject(hatchFileProject(), { "demo/__init__.py": '\uFEFF__version__ = "1.0"\n' }).tag("v1.0");
    const { status, outputs, log } = await runAction(repo);
    expect([status, outputs.version, outputs.blockers]).toEqual([0, "1.0", "build-will-fail"]);
    expect(log).toMatch(/::warning .*file=demo\/__init__\.py/);
  });

  test("inputs that a build will not follow, until the version is exported", async () => {
    const repo = withProject(dunamaiProject()).tag("v1.0.0").commit();
    const inputs = { bump: true, format: "{base}.dev{distance}", ignore: "untagged" };
    expect((await runAction(repo, inputs)).outputs.blockers).toBe("build-differs");
    const { outputs, exported } = await runAction(repo, { ...inputs, "export-env": true });
    expect([outputs.publishable, exported]).toEqual(["true", { UV_DYNAMIC_VERSIONING_BYPASS: "1.0.1.dev1" }]);
    const dry = await runAction(repo, { ...inputs, "export-env": true, "dry-run": true });
    expect([dry.outputs.blockers, dry.exported]).toEqual(["dry-run", {}]);
  });

  test("`require-publishable` fails on them, and `ignore` waives them", async () => {
    const repo = withProject(staticProject("1.0+local"));
    const failed = await runAction(repo, { "require-publishable": true, ignore: "untagged" });
    expect([failed.status, failed.outputs.version]).toEqual([1, "1.0+local"]);
    expect(failed.log).toMatch(/^::error .*local-version/m);
    const waived = await runAction(repo, { "require-publishable": true, ignore: "untagged,\nlocal-version" });
    expect([waived.status, waived.outputs.publishable]).toEqual([0, "true"]);
    expect(waived.report.waived.map(({ id }) => id)).toEqual(["untagged", "local-version"]);
  });
});

describe("match-files", () => {
  const files = (python, semver) => ({
    "demo/__init__.py": `"""__version__ = "0.0.1" """\n__version__ = "${python}"\n`,
    "package.json": `{\n  "dependencies": { "version": "9.9.9" },\n  "version": "${semver}"\n}\n`,
    "Cargo.toml": `[package]\nname = "demo"\nversion = "${semver}"\n`,
    "CITATION.cff": `cff-version: 1.2.0\nversion: ${python}\n`,
    "Chart.yaml": `apiVersion: v2\nversion: ${semver}\n`,
    "uv.lock": `version = 1\n\n[[package]]\nname = "demo"\nversion = "${python}"\nsource = { editable = "." }\n`,
    "CHANGELOG.md": `# Changes\n\n## Unreleased\n\n## [${python}] - 2026-01-02\n\n## 0.1.0\n`,
    "notes.txt": `Built: ${python}.\n`,
  });
  const inputs = { "match-files": Object.keys(files()).join("\n").replace("notes.txt", "notes.txt:Built: (.+)\\.") };

  test("knows the usual files without a regex", async () => {
    const repo = withProject(staticProject("1.2.0rc1"), files("1.2.0rc1", "1.2.0-rc.1")).tag("v1.2.0rc1");
    expect((await runAction(repo, inputs)).findings).toEqual([]);
  });

  test("names each file and line that differs", async () => {
    const repo = withProject(staticProject("1.2.0"), files("1.1.0", "1.1.0")).tag("v1.2.0");
    const { status, report } = await runAction(repo, inputs);
    expect(status).toBe(1);
    expect(report.findings.map(({ id, file, line }) => `${id} ${file}:${line}`)).toEqual(
      [
        "demo/__init__.py:2",
        "package.json:3",
        "Cargo.toml:3",
        "CITATION.cff:2",
        "Chart.yaml:2",
        "uv.lock:5",
        "CHANGELOG.md:5",
        "notes.txt:1",
      ].map((place) => `file-mismatch ${place}`),
    );
  });

  test("a file that is being raised on a tagged commit is dirty, not wrong", async () => {
    const repo = withProject(dunamaiProject(), { VERSION: "1.1.0" }).tag("v1.1.0").write({ VERSION: "1.2.0" });
    expect((await runAction(repo, { "match-files": "VERSION" })).findings).toEqual(["dirty"]);
  });

  test("between releases a file only has to be no lower than the last tag", async () => {
    const repo = withProject(dunamaiProject(), files("1.1.0", "1.1.0")).tag("v1.1.0").commit();
    expect((await runAction(repo, inputs)).status).toBe(0);
    expect((await runAction(repo.tag("v1.2.0").commit(), inputs)).findings).toContain("file-mismatch");
  });
});

describe("warnings annotate and leave the version publishable", () => {
  const lock = '[[package]]\nname = "demo"\nversion = "0.9"\nsource = { editable = "." }\n';
  test.each([
    ["inactive-plugin", staticProject("1.0", { extra: "[tool.setuptools_scm]" }), {}],
    ["stale-version", staticProject("1.0"), { "uv.lock": lock }],
    ["stale-version", staticProject("1.0"), { "src/demo/__init__.py": '__version__ = "0.9"\n' }],
    [
      "tracked-version-file",
      dunamaiProject({ extra: '[tool.hatch.build.hooks.version]\npath = "v.py"' }),
      { "v.py": "" },
    ],
  ])("%s", async (id, text, files) => {
    const { outputs, findings, log } = await runAction(withProject(text, files).tag("v1.0"));
    expect([outputs.publishable, findings]).toEqual(["true", [id]]);
    expect(log).toMatch(new RegExp(`^::warning .*${id}`, "m"));
  });

  test.each([
    ["a placeholder", '__version__ = "0.0.0"\n'],
    ["a docstring", '"""\n__version__ = "0.9"\n"""\n'],
  ])("%s is not stale", async (_, text) => {
    const repo = withProject(staticProject("1.0"), { "demo/__init__.py": text }).tag("v1.0");
    expect((await runAction(repo)).findings).toEqual([]);
  });

  test("not-latest, for a backport", async () => {
    const repo = withProject(staticProject("1.0.1")).tag("v2.0.0").commit().tag("v1.0.1");
    const { outputs, findings } = await runAction(repo);
    expect([outputs.publishable, findings]).toEqual(["true", ["not-latest"]]);
  });
});
