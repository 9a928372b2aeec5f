import { describe, expect, test } from "vitest";
import { adoptPlugin } from "../../src/plugins/adopt.ts";
import { isGivenVersion, namesScheme, runScheme } from "../../src/plugins/increment.ts";
import { Registry } from "../../src/plugins/registry.ts";
import { Checkout } from "../../src/project/checkout.ts";
import { loadProject } from "../../src/project/project.ts";
import { Table } from "../../src/project/table.ts";
import { watchedGit } from "../support/git-history.ts";
import { Repo } from "../support/repo.ts";

const registryWith = (...plugins) => new Registry(plugins.map((parts) => adoptPlugin({ name: "p", ...parts })));
const hatch = (version, backend = "hatchling.build") => ({
  "build-system": { requires: [], "build-backend": backend },
  tool: { hatch: { version } },
});

/** With a repository, its tags named `v...` are the releases. */
function request(increment, { version = "1.5.0", repo, config = {}, rules, env = {} } = {}) {
  const root = repo?.root ?? import.meta.dirname;
  const baseline = (tag) => tag && { version: tag.slice(1), commit: repo.git("rev-parse", tag) };
  const tags = repo?.git("tag", "--sort=-creatordate").split("\n") ?? [];
  return {
    increment,
    version,
    env,
    origin: { setting: "increment" },
    now: new Date("2026-03-05"),
    project: loadProject(root, new Checkout(root), config),
    git: repo && watchedGit(repo).git,
    autoRules: Table.at({}, rules),
    isReleasedAs: async () => false,
    baselines: async () => ({ last: baseline(tags[0]), lastFinal: baseline(tags.find((tag) => !tag.includes("rc"))) }),
  };
}

const next = (increment, options, registry = registryWith()) => runScheme(registry, request(increment, options));
const released = () => Repo.with({ a: "" }).commit("feat!: old").tag("v1.5.0");

test.each([
  ["patch", "1.5.0", "1.5.1"],
  ["standard:minor, rc", "1.5.0", "1.6.0rc0"],
  ["v2026.10.02-RC1", "2026.09.01", "2026.10.02rc1"],
  ["2026.10.2", "2026.09.01", "2026.10.2"],
  ["patch", "2026.02.03", "2026.02.04"],
  ["patch", "2026.02.09", "2026.02.10"],
  ["patch", "2026.02", "2026.02.1"],
  ["minor", "2026.02.10", "2026.03.0"],
  ["patch,rc", "10!01.002.0", "10!01.002.1rc0"],
  ["calver:YYYY.0M.MICRO", "1.5.0", "2026.03.0"],
])("%s after %s gives %s", async (increment, version, expected) => {
  expect(await next(increment, { version })).toBe(expected);
});

test.each([
  ...["auto:rc", "auto:", "auto:,rc", "auto,", "auto,post", "auto,rc,dev", "auto,rc:1"].map((increment) => [
    increment,
    /argument that the scheme auto does not take/,
  ]),
  ["calver", /needs a pattern/],
  ["calvr:YYYY", /not a known version scheme/],
  ["patch:1", /not a segment/],
  ["rc,auto", /not a segment/],
  ["auto", /reads Git's log/],
  ["1.0", /not higher/],
])("%s is refused", async (increment, message) => {
  await expect(next(increment)).rejects.toMatchObject({
    message: expect.stringMatching(message),
    setting: "increment",
  });
});

test.each([
  [{ config: hatch({ "validate-bump": false }) }, true],
  [{ env: { HATCH_VERSION_VALIDATE_BUMP: "false" } }, true],
  [{ env: { HATCH_VERSION_VALIDATE_BUMP: "0" } }, true],
  [{ env: { HATCH_VERSION_VALIDATE_BUMP: "10" } }, false],
  [{ env: { HATCH_VERSION_VALIDATE_BUMP: "01" } }, false],
])("whether %j allows a lower version", async (options, isAllowed) => {
  expect(await next("1.0", options).catch(() => undefined)).toBe(isAllowed ? "1.0" : undefined);
});

test.each([
  ["auto", true],
  ["auto , rc", true],
  ["calver:YYYY", true],
  ["minor,rc", false],
])("whether %s names a scheme", (increment, expected) => {
  expect(namesScheme(registryWith(), increment)).toBe(expected);
});

describe("auto in a repository", () => {
  test("candidates follow fixes, and plain auto completes them", async () => {
    const repo = released().commit("feat: a");
    expect(await next("auto, beta", { repo })).toBe("1.6.0b0");
    expect(await next("auto,rc", { repo })).toBe("1.6.0rc0");
    repo.tag("v1.6.0rc0").commit("fix: b");
    expect(await next("auto,rc", { repo, version: "1.6.0rc0" })).toBe("1.6.0rc1");
    repo.tag("v1.6.0rc1");
    expect(await next("auto,rc", { repo, version: "1.6.0rc1" })).toBeUndefined();
    expect(await next("auto", { repo, version: "1.6.0rc1" })).toBe("1.6.0");
  });

  test("without a release, it goes on from the project's version", async () => {
    expect(await next("auto", { repo: Repo.with({}).commit("feat: a") })).toBe("1.6.0");
  });

  test("a revert cancels an unreleased commit, and is a patch for a released one", async () => {
    const repo = Repo.with({ a: "" }).commit("feat!: a", { a: "1" }).tag("v1.5.0").commit("feat!: b", { b: "" });
    repo.git("revert", "--no-edit", "HEAD");
    expect(await next("auto", { repo })).toBeUndefined();
    repo.git("revert", "--no-edit", "v1.5.0");
    expect(await next("auto", { repo })).toBe("1.5.1");
  });

  test("the revert of a released commit leaves its unreleased namesake", async () => {
    const repo = Repo.with({ a: "" }).commit("feat: a", { a: "1" }).tag("v1.5.0").commit("feat: a", { b: "" });
    repo.git("revert", "--no-edit", "v1.5.0");
    expect(await next("auto", { repo })).toBe("1.6.0");
  });

  test("the revert of a merge cancels the branch", async () => {
    const repo = released().commit("fix: a");
    repo.git("checkout", "-qb", "side");
    repo.commit("feat: b", { b: "" }).git("checkout", "-q", "main");
    repo.git("merge", "--no-ff", "--no-edit", "side");
    repo.git("revert", "--no-edit", "-m1", "HEAD");
    expect(await next("auto", { repo })).toBe("1.5.1");
  });

  test("release commits call for nothing, whatever the rules say", async () => {
    const repo = released().commit("chore(release): 1.5.0 (#2)\n\n* feat: a\n\nRelease-As: 9");
    const rules = { other: "patch", types: { chore: "minor" } };
    expect(await next("auto", { repo, rules })).toBeUndefined();
    expect(await next("auto", { repo: repo.commit("chore: a"), rules })).toBe("1.6.0");
  });

  test("a version is given by `increment`, or by a footer that auto reads", async () => {
    const repo = released().commit("feat: a");
    const given = (...increments) => Promise.all(increments.map((each) => isGivenVersion(request(each, { repo }))));
    expect(await given("2.0", "standard:2.0", "major", "mine:2.0", "auto")).toEqual([true, true, false, false, false]);
    repo.commit("chore: b\n\nRelease-As: 3.0");
    expect(await given("auto", "auto,rc", "patch")).toEqual([true, true, false]);
  });
});

describe("plugins", () => {
  test("a scheme gets versions in normal form, and every message as it is", async () => {
    const repo = Repo.with({}).tag("v2026.02.03").commit("chore(release): a").commit("b\n\n> c");
    let seen = {};
    const mine = async ({ history, ...input }) => {
      seen = { ...input, ...(await history()) };
      return "3000";
    };
    await next("mine:a:b,c", { repo, version: "2026.02.03" }, registryWith({ schemes: { mine } }));
    expect(seen).toEqual({
      version: "2026.2.3",
      argument: "a:b,c",
      validateBump: true,
      now: new Date("2026-03-05"),
      lastRelease: "2026.2.3",
      messages: ["b\n\n> c\n", "chore(release): a\n"],
    });
  });

  test("a plugin's calver wins, and only it can be hatch's scheme", async () => {
    const registry = registryWith({ schemes: { calver: () => "7" } });
    const config = hatch({ scheme: "calver" });
    expect(await next("calver:YYYY", {}, registry)).toBe("7");
    expect(await next("patch", { config }, registry)).toBe("7");
    expect(await next("patch", { config: hatch({ scheme: "calver" }, "flit_core.buildapi") }, registry)).toBe("1.5.1");
    await expect(next("patch", { config })).rejects.toThrow('"calver" is not a known version scheme');
  });

  const source = { read: () => "1" };
  const check = { level: "error", run: () => undefined };

  test("a name that was built in later goes to the plugin", () => {
    const plugin = adoptPlugin({ name: "p", sources: { pbr: source }, checks: { "sdist-differs": check } });
    const { sources, checks } = new Registry([plugin]);
    expect(sources.get("pbr")).toBe(plugin.sources.pbr);
    expect(checks.get("sdist-differs")).toBe(plugin.checks["sdist-differs"]);
  });

  test.each([
    [[{ sources: { auto: source } }]],
    [[{ sources: { tags: source } }]],
    [[{ sources: { setuptools: source } }]],
    [[{ schemes: { auto: () => "1" } }]],
    [[{ checks: { dirty: check } }]],
    [[{ schemes: { calver: () => "1" } }, { schemes: { calver: () => "2" } }]],
  ])("a reserved name, or one that two plugins take, clashes: %j", (plugins) => {
    expect(() => registryWith(...plugins)).toThrow("exists already");
  });
});
