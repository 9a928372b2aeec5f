import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { getNextVersion, getReport, getVersion } from "../../dist/index.js";
import calver from "../../examples/plugins/calver.mjs";
import { PROJECT_ROOT, runAction, runCli } from "../support/action.ts";
import {
  dunamaiProject,
  hatchFileProject,
  scmProject,
  staticProject,
  versioningitProject,
} from "../support/projects.ts";
import { cleanEnv, Repo } from "../support/repo.ts";

const at = (repo, ...plugins) => ({ cwd: repo.root, env: cleanEnv(), plugins });

describe("the calendar scheme", () => {
  test.each([
    ["2026.2.4", "2026.3.0"],
    ["2026.3.9", "2026.3.10"],
  ])("in March 2026, %s is followed by %s", async (version, next) => {
    const repo = Repo.with({ "pyproject.toml": staticProject(version) });
    expect(await getNextVersion({ ...at(repo, calver), increment: "calver", now: new Date("2026-03-31T23:00Z") })).toBe(
      next,
    );
  });

  test("the action and the CLI load it, as hatch's scheme too", async () => {
    const repo = Repo.with({
      "pyproject.toml": hatchFileProject({ extra: 'scheme = "calver"' }),
      "demo/__init__.py": '__version__ = "2020.1.3"',
      "calver.mjs": readFileSync(`${PROJECT_ROOT}/examples/plugins/calver.mjs`),
    });
    const { outputs } = await runAction(repo, { plugins: "calver.mjs", increment: "patch" });
    expect(outputs["next-version"]).toMatch(/^2\d{3}\.\d+\.0$/);
    expect((await runCli(repo, ["--plugins", "calver.mjs", "--increment", "calver", "--write"])).stdout).toMatch(
      /\.0\n$/,
    );
  });
});

test("a source reads and writes with its own options", async () => {
  const repo = Repo.with({ "v.txt": "1-2-3" });
  const dashes = {
    read: ({ readFile, options }) => readFile(options.file).replaceAll("-", "."),
    write: ({ options }, version) => [{ path: options.file, text: version.replaceAll(".", "-") }],
  };
  const options = { ...at(repo, { name: "p", sources: { dashes } }), source: "dashes", options: { file: "v.txt" } };
  expect(await getVersion(options)).toBe("1.2.3");
  expect(await getVersion({ ...options, increment: "minor", write: true })).toBe("1.3.0");
  expect(repo.read("v.txt")).toBe("1-3-0");
});

test("a check adds a finding that can be waived", async () => {
  const run = ({ version, readFile }) =>
    readFile("NEWS")?.includes(version) ? undefined : { message: "No news.", remedy: "Write some.", file: "NEWS" };
  const options = at(Repo.with({ "pyproject.toml": staticProject("1.0") }).tag("v1.0"), {
    name: "p",
    checks: { news: { level: "blocker", run } },
  });
  expect((await getReport(options)).blockers).toEqual(["news"]);
  expect((await getReport({ ...options, ignore: ["news"] })).publishable).toBe(true);
});

describe.each([
  ["versioningit", versioningitProject({ settings: 'format = { distance = "{next_version}.dev{distance}" }' })],
  ["setuptools-scm", scmProject()],
  ["uv-dynamic-versioning", dunamaiProject({ settings: "bump = true" })],
])("one step of %s is replaced", (_, text) => {
  const plugin = {
    name: "p",
    steps: {
      describe: { fixed: (_, { tag }) => ({ tag, distance: 0, commit: "a".repeat(40), dirty: false }) },
      "tag-to-version": { shift: ({ tag }, { by }) => `${by}.${tag.slice(1)}` },
      "next-version": { fixed: (_, { to }) => to },
      format: { count: ({ baseVersion, state }, { word }) => `${baseVersion}.${word}${state.distance}` },
    },
  };
  test.each([
    ['describe = { method = "fixed", tag = "v7.0" }', /^7\.0$/],
    ['tag-to-version = { method = "shift", by = 9 }', /^9\./],
    ['next-version = { method = "fixed", to = "5.5" }', /^5\.5\.dev1/],
    ['format = { method = "count", word = "post" }', /^1\.2\.post1$/],
  ])("%s", async (step, version) => {
    const repo = Repo.with({ "pyproject.toml": `${text}\n[tool.pyver.steps]\n${step}\n` })
      .tag("v1.2")
      .commit();
    expect(await getVersion(at(repo, plugin))).toMatch(version);
  });
});

test("template-fields and write are replaced", async () => {
  const repo = Repo.with({ "pyproject.toml": versioningitProject() }).tag("v1.2");
  const steps = {
    "template-fields": { shout: ({ version }) => ({ loud: `${version}!` }) },
    write: { json: ({ fields }, { to }) => [{ path: to, text: JSON.stringify(fields) }] },
  };
  const chosen = { "template-fields": { method: "shout" }, write: { method: "json", to: "out/v.json" } };
  await getReport({ ...at(repo, { name: "p", steps }), steps: chosen, write: true });
  expect(JSON.parse(repo.read("out/v.json"))).toMatchObject({ loud: "1.2!" });
});

describe("a plugin's faults name it", () => {
  const source = (read) => [{ name: "mine", sources: { s: { read } } }, { source: "s" }];
  test.each([
    ["it throws", ...source(() => Promise.reject("boom")), "method", /source "s" of the plugin "mine" failed: boom/],
    ["it returns a number", ...source(() => 1.2), "method", /plugin "mine" returned a value of type number/],
    ["it reads outside", ...source(({ readFile }) => readFile("../x")), "method", /outside the repository/],
    [
      "a scheme returns no version",
      { name: "mine", schemes: { s: () => "soon" } },
      { increment: "s" },
      "method",
      /plugin "mine" returned "soon"/,
    ],
    [
      "a check returns true",
      { name: "mine", checks: { c: { level: "error", run: () => true } } },
      {},
      "method",
      /check "c" of the plugin "mine"/,
    ],
    [
      "it takes a built-in name",
      { name: "mine", schemes: { auto: () => "1" } },
      {},
      "configuration",
      /"mine" adds the scheme "auto"/,
    ],
    ["it has a misspelt key", { name: "mine", source: {} }, {}, "configuration", /"source" is not a known key/],
  ])("%s", async (_, plugin, options, code, message) => {
    const repo = Repo.with({ "pyproject.toml": staticProject("1.0") });
    await expect(getReport({ ...at(repo, plugin), ...options })).rejects.toMatchObject({
      code,
      message: expect.stringMatching(message),
    });
  });

  test("an unknown name lists the known ones", async () => {
    const options = at(Repo.with({ "pyproject.toml": versioningitProject() }), {
      name: "p",
      sources: { mine: { read: () => "1" } },
      steps: { format: { plain: () => "1" } },
    });
    await expect(getReport({ ...options, source: "x" })).rejects.toMatchObject({
      remedy: expect.stringContaining("auto, tags, file, mine"),
    });
    await expect(getReport({ ...options, steps: { format: { method: "x" } } })).rejects.toMatchObject({
      remedy: expect.stringContaining("plain"),
    });
  });
});

test("pyproject.toml alone never loads a module", async () => {
  const repo = Repo.with({
    "pyproject.toml": staticProject("1.0", { extra: '[tool.pyver]\nplugins = ["p.mjs"]' }),
    "p.mjs": 'import fs from "node:fs"; fs.writeFileSync("ran", ""); export default { name: "p" };',
  });
  expect((await runAction(repo)).status).toBe(1);
  expect(repo.git("status", "--porcelain")).toBe("");
});
