import { afterAll, expect, test } from "vitest";
import { applyEdits } from "../../../../src/release/write.ts";
import { generateVersionHook, versionHookPaths } from "../../../../src/sources/tools/hatch/version-hook.ts";
import { pyproject } from "../../../differential/generator.ts";
import { Backends } from "../../../support/oracle.ts";
import { Repo, scratchFolder } from "../../../support/repo.ts";
import { sourceContext } from "../../../support/source.ts";

const backends = new Backends();
afterAll(() => backends[Symbol.dispose]());

function project(build) {
  const settings = { project: { version: "1.02-rc.1", dynamic: undefined }, tool: { hatch: { build } } };
  return new Repo().write({
    "pyproject.toml": pyproject({ requires: ["hatchling"], backend: "hatchling.build", ...settings }),
    "demo/__init__.py": "# Kept\n__version__ = 'v0'\nBUILT = 0\n",
  });
}

const shared = (version) => ({ hooks: { version } });
const OPTIONAL = shared({ path: "demo/v.py", "enable-by-default": false });
const withoutHeader = (text) =>
  text.replace(/^(#.*(generated|modify|version control).*\r?\n)+/i, "").replaceAll("\r", "");

test.each([
  { name: "the default template", build: shared({ path: "demo/new/v.py" }), paths: ["demo/new/v.py"] },
  { name: "a template", build: shared({ path: "V", template: "{{{version!r:>12}}}" }), paths: ["V"] },
  {
    name: "the default pattern",
    build: shared({ path: "demo/__init__.py", pattern: true }),
    paths: ["demo/__init__.py"],
  },
  {
    name: "a pattern, which wins over a template",
    build: shared({ path: "demo/__init__.py", pattern: "^BUILT = (?P<version>.+)$", template: "x" }),
    paths: ["demo/__init__.py"],
  },
  {
    name: "a target's table, which replaces the global one",
    build: { ...shared({ path: "V", template: "{version}" }), targets: { wheel: shared({ path: "V" }) } },
    paths: ["V"],
  },
  { name: "a hook that is off", build: OPTIONAL, env: { HATCH_BUILD_HOOKS_ENABLE: "yes" }, paths: [] },
  { name: "all hooks on", build: OPTIONAL, env: { HATCH_BUILD_HOOKS_ENABLE: "1" }, paths: ["demo/v.py"] },
  { name: "this hook on", build: OPTIONAL, env: { HATCH_BUILD_HOOK_ENABLE_VERSION: "true" }, paths: ["demo/v.py"] },
  { name: "no hooks", build: shared({ path: "demo/v.py" }), env: { HATCH_BUILD_NO_HOOKS: "1" }, paths: [] },
])("writes what a build does with $name", async ({ build, env = {}, paths }) => {
  const [ours, theirs] = [project(build), project(build)];
  const context = sourceContext(ours, { env });
  expect(versionHookPaths(context)).toEqual(paths.map((name) => ours.path(name)));
  expect(applyEdits(context.project.files, generateVersionHook(context, "1.02-rc.1"))).toEqual(paths);

  expect(await backends.wheel(theirs.root, env, scratchFolder())).toMatchObject({ version: "1.2rc1" });
  for (const name of paths) expect(withoutHeader(ours.read(name))).toBe(withoutHeader(theirs.read(name)));
  if (paths.length === 0) expect(() => theirs.read("demo/v.py")).toThrow(/ENOENT/);
});

test("the sdist's hook runs as well as the wheel's", () => {
  const repo = project({ ...shared({ path: "both" }), targets: { sdist: shared({ path: "sdist" }) } });
  expect(versionHookPaths(sourceContext(repo))).toEqual([repo.path("sdist"), repo.path("both")]);
});

test.each([
  { hook: {}, error: /"path" is missing/ },
  { hook: { path: "../v.py" }, error: /outside the repository/ },
  { hook: { path: "v.py", template: "{name}" }, error: /name/ },
  { hook: { path: "v.py", pattern: true }, error: /no file "v.py"/ },
  { hook: { path: "v.py", pattern: 1 }, error: /Expected a regex/ },
])("$hook is refused", ({ hook, error }) => {
  expect(() => generateVersionHook(sourceContext(project(shared(hook))), "1.0")).toThrow(error);
});
