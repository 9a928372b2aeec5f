import { expect, test } from "vitest";
import { runAction } from "../support/action.ts";
import { wheelOf } from "../support/archives.ts";
import { checkout } from "../support/checkout.ts";
import { startGitHub } from "../support/github.ts";
import { dunamaiProject, scmProject, staticProject } from "../support/projects.ts";
import { Repo } from "../support/repo.ts";

const ROOT = '[tool.uv.workspace]\nmembers = ["packages/*"]\nexclude = ["packages/old"]\n';
const workspace = (members) =>
  Repo.with({
    "pyproject.toml": ROOT,
    "packages/old/pyproject.toml": "not even TOML",
    "packages/README.md": "",
    ...Object.fromEntries(Object.entries(members).map(([name, text]) => [`packages/${name}/pyproject.toml`, text])),
  });
const prefixed = (name) => dunamaiProject({ name, settings: `pattern-prefix = "${name}-"` });

test("each member has its own tool and tag format, and history is fetched once", async () => {
  const repo = workspace({
    a: prefixed("a"),
    b: prefixed("b"),
    c: staticProject("3.0.0", { name: "c", extra: '[tool.pyver]\ntag-format = "{name}/{version}"' }),
  });
  const github = await startGitHub(repo.tag("b-v2.0.0").commit().tag("a-v1.0.0").tag("c/3.0.0"));
  const { status, outputs, summary } = await (await checkout(github)).action({ projects: "workspace" });
  expect(status).toBe(0);
  expect(JSON.parse(outputs.projects)).toMatchObject([
    { name: "a", path: "packages/a", version: "1.0.0", tag: "a-v1.0.0", publishable: true },
    {
      name: "b",
      version: expect.stringMatching(/^2\.0\.0\.post1/),
      publishable: false,
      blockers: "untagged,local-version",
    },
    { name: "c", source: "static", tag: "c/3.0.0", publishable: true },
  ]);
  expect(JSON.parse(outputs["publishable-projects"]).map(({ name }) => name)).toEqual(["a", "c"]);
  expect(outputs).toMatchObject({ version: "", publishable: "false" });
  expect(summary).toContain("2 of 3 projects publishable");
  expect(github.callsTo("git").filter(({ body }) => body.includes("command=fetch"))).toHaveLength(1);
});

test.each([
  ["packages/*\n!packages/old", ["a", "b"]],
  ["**/b/pyproject.toml\npackages/a\npackages/b", ["b", "a"]],
])("the globs %j", async (projects, names) => {
  const repo = workspace({ a: staticProject("1", { name: "a" }), b: staticProject("2", { name: "b" }) });
  expect(JSON.parse((await runAction(repo, { projects })).outputs.projects).map(({ name }) => name)).toEqual(names);
});

test("a glob that matches nothing is an error", async () => {
  const { status, log, outputs } = await runAction(workspace({}), { projects: "libs/*" });
  expect([status, outputs["publishable-projects"]]).toEqual([1, "[]"]);
  expect(log).toContain('"libs/*" matches no project');
});

const PRIVATE = 'classifiers = ["Private :: Do Not Upload"]';
const APART = { projects: "workspace", "tag-format": "{name}-v{version}" };
const namesIn = (output) => JSON.parse(output).map(({ name }) => name);

test("a member that is no package is left out, and a private one can be held back", async () => {
  const repo = workspace({
    core: staticProject("0.1.1", { name: "core", extra: "[tool.other]\npackage = false" }),
    site: staticProject("0.1.0", { name: "site", extra: "[tool.uv]\npackage = false" }),
    tools: staticProject("0.1.0", { name: "tools", extra: PRIVATE }),
  });
  const github = await startGitHub(repo);
  const { outputs } = await (await checkout(github)).action({
    ...APART,
    "create-tag": true,
    block: "pypi-will-refuse",
  });
  expect([namesIn(outputs.projects), namesIn(outputs["publishable-projects"])]).toEqual([["core", "tools"], ["core"]]);
  expect(Object.keys(github.tags())).toEqual(["core-v0.1.1"]);
});

test.each(["dist", "packages/a/dist"])("only the members being released need files in %s", async (folder) => {
  const repo = workspace({
    a: staticProject("1.0", { name: "a" }),
    b: staticProject("1.0", { name: "b" }),
    c: staticProject("1.0", { name: "c", extra: PRIVATE }),
  });
  repo.tag("b-v1.0").commit().tag("a-v1.0");
  const unbuilt = await runAction(repo, { ...APART, dist: "dist" });
  expect([unbuilt.status, unbuilt.log.match(/^::error.*/gm)]).toEqual([1, [expect.stringContaining("sdist of a.")]]);
  repo.write({ [`${folder}/a-1.0-py3-none-any.whl`]: wheelOf("1.0", "a") });
  const { status, outputs } = await runAction(repo, { ...APART, dist: "dist" });
  expect([status, namesIn(outputs["publishable-projects"])]).toEqual([0, ["a"]]);
});

test("a shared tag is created once", async () => {
  const repo = workspace({
    a: dunamaiProject({ name: "a" }),
    b: scmProject({ name: "b", settings: 'root = "../.."' }),
  });
  const github = await startGitHub(repo.tag("v1.0.0").commit());
  const { outputs } = await (await checkout(github)).action({
    projects: "workspace",
    increment: "minor",
    "create-tag": true,
  });
  expect(outputs).toMatchObject({ version: "1.1.0", "tag-created": "true", publishable: "true" });
  expect(github.callsTo("create-ref")).toHaveLength(1);
});

test("auto releases only the members that changed", async () => {
  const repo = workspace({ a: prefixed("a"), b: prefixed("b") })
    .tag("a-v1.0.0")
    .tag("b-v1.0.0");
  const github = await startGitHub(repo.commit("feat: a", { "packages/a/new.py": "" }));
  await (await checkout(github)).action({ projects: "workspace", increment: "auto", "create-tag": true });
  expect(Object.keys(github.tags())).toEqual(["a-v1.0.0", "a-v1.1.0", "b-v1.0.0"]);
});

test.each([
  ["has an error", staticProject("2.0.0", { name: "b", extra: 'dynamic = ["version"]' }), 1],
  ["cannot be read", "broken =", 1],
  ["shares the tag and is blocked", `\uFEFF${staticProject("1.0.0", { name: "b" })}`, 0],
])("nothing is tagged when another member %s", async (_, b, expected) => {
  const github = await startGitHub(workspace({ a: staticProject("1.0.0", { name: "a" }), b }));
  const { status, outputs } = await (await checkout(github)).action({ projects: "workspace", "create-tag": true });
  expect([status, github.tags()]).toEqual([expected, {}]);
  expect(JSON.parse(outputs.projects)[0]).toMatchObject({ version: "1.0.0", publishable: false });
});

test("export-env scopes each variable, and refuses to give one variable two values", async () => {
  const scoped = workspace({
    a: scmProject({ name: "a", settings: 'root = "../.."' }),
    b: dunamaiProject({ name: "b" }),
  });
  expect((await runAction(scoped.tag("v1.0"), { projects: "workspace", "export-env": true })).exported).toEqual({
    SETUPTOOLS_SCM_PRETEND_VERSION_FOR_A: "1.0",
    UV_DYNAMIC_VERSIONING_BYPASS: "1.0",
  });
  const clashing = workspace({ a: prefixed("a"), b: prefixed("b") })
    .tag("a-v1.0")
    .tag("b-v2.0");
  const { status, exported, log } = await runAction(clashing, { projects: "workspace", "export-env": true });
  expect([status, exported]).toEqual([1, {}]);
  expect(log).toContain("different values in UV_DYNAMIC_VERSIONING_BYPASS");
});
