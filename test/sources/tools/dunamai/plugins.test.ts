import { rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import {
  poetryDynamicVersioning as poetry,
  uvDynamicVersioning as uv,
} from "../../../../src/sources/tools/dunamai/index.ts";
import { askPython, buildWheel } from "../../../support/oracle.ts";
import { Repo } from "../../../support/repo.ts";
import { sourceContext } from "../../../support/source.ts";
import { poetryProject, uvProject } from "./projects.ts";

const versionOf = async (source, repo, rest = {}) => (await source.read(sourceContext(repo, rest))).version;

describe.each([
  ["uv-dynamic-versioning", uv, uvProject],
  ["poetry-dynamic-versioning", poetry, poetryProject],
])("%s", (_name, source, project) => {
  test("the workflow's options lie over the project's", async () => {
    const repo = Repo.with(project({ metadata: false, bump: false, unknown: 1 }))
      .tag("v1.2.3")
      .commit();
    expect(await versionOf(source, repo)).toBe("1.2.3.post1.dev0");
    expect(await versionOf(source, repo, { options: { bump: 1 } })).toBe("1.3.0.dev1");
  });

  test("its variable pins a real build that has no repository", async () => {
    const repo = Repo.with(project());
    const env = await source.pin(sourceContext(repo), "3.1.4rc1");
    rmSync(repo.path(".git"), { recursive: true });
    expect(await versionOf(source, repo, { env })).toBe("3.1.4rc1");
    expect((await buildWheel(repo.root)).error).toContain("Unable to detect version control system");
    expect((await buildWheel(repo.root, env)).version).toBe("3.1.4rc1");
  });

  test("from-file is read and written in place", async () => {
    const settings = { "from-file": { source: "meta.txt", pattern: "^version: (\\S+)" } };
    const repo = new Repo().write({ ...project(settings), "meta.txt": "\uFEFF\r\nname: é\r\nversion: 1.2\r\n" });
    const context = sourceContext(repo);
    expect(await source.read(context)).toMatchObject({ version: "1.2", origin: { line: 3 }, buildFailure: undefined });
    expect(await source.tagRules(context)).toBeUndefined();
    const [edit] = await source.write(context, "1.10");
    expect(Buffer.from(edit.bytes).toString()).toBe("\uFEFF\r\nname: é\r\nversion: 1.10\r\n");
  });

  test.each([
    ["a byte-order mark", "\uFEFF1.2\n"],
    ["UTF-16", Buffer.from("\uFEFF1.2\n", "utf16le")],
  ])("from-file with %s will fail the build", async (_flaw, VERSION) => {
    const repo = new Repo().write({ ...project({ "from-file": { source: "VERSION" } }), VERSION });
    expect(await source.read(sourceContext(repo))).toMatchObject({ version: "1.2", buildFailure: { file: "VERSION" } });
  });

  test("from-file stays inside the repository", async () => {
    const repo = new Repo().write(project({ "from-file": { source: "../VERSION" } }));
    await expect(versionOf(source, repo)).rejects.toThrow("outside");
  });
});

describe("uv-dynamic-versioning alone", () => {
  test("takes underscores for hyphens", async () => {
    expect(
      await versionOf(
        uv,
        Repo.with(uvProject({ pattern_prefix: "a-" }))
          .tag("a-v2")
          .tag("v1"),
      ),
    ).toBe("2");
  });

  test("cannot render a template for two numbers, which poetry-dynamic-versioning can", async () => {
    const settings = { "format-jinja": "{{ base }}.{{ patch }}" };
    await expect(versionOf(uv, Repo.with(uvProject(settings)).tag("v1.2"))).rejects.toThrow("fewer than three");
    expect(await versionOf(poetry, Repo.with(poetryProject(settings)).tag("v1.2"))).toBe("1.2.0");
  });
});

describe("poetry-dynamic-versioning alone", () => {
  test("obeys only its own entry in the override, ahead of the bypass", async () => {
    const repo = new Repo().write(poetryProject());
    const env = (entries) => ({ POETRY_DYNAMIC_VERSIONING_OVERRIDE: entries, POETRY_DYNAMIC_VERSIONING_BYPASS: "9" });
    expect(await versionOf(poetry, repo, { env: env("other=2, demo = 1") })).toBe("1");
    expect(await versionOf(poetry, repo, { env: env("other=2") })).toBe("9");
  });

  test("has no fallback-version", async () => {
    const repo = new Repo().write(poetryProject({ "fallback-version": "1" }));
    await expect(versionOf(poetry, repo)).rejects.toMatchObject({ code: "no-vcs" });
  });

  test("skips a version that is not dynamic", async () => {
    const repo = Repo.with(poetryProject({}, { project: { dynamic: undefined } })).tag("v1");
    const reading = await poetry.read(sourceContext(repo));
    expect(reading.fallback.remedy).toContain("dynamic");
    expect((await buildWheel(repo.root)).version).toBe(reading.version);
  });

  const APPLY = `
from poetry_dynamic_versioning import _get_and_apply_version
def answer(_): _get_and_apply_version()
`;

  test.each([
    ["history", {}],
    ["an override", { POETRY_DYNAMIC_VERSIONING_BYPASS: "2.0.post3.dev0+abc.dirty" }],
  ])("generates what the plugin does from %s", async (_name, env) => {
    const module = "__version__: str = '0.0.0'\r\n__version_tuple__ = (0, 0, 0)\r\nRELEASE = [0]\r\n";
    const settings = {
      bump: true,
      substitution: {
        folders: [{ path: "src", files: ["**/v?.py"], patterns: [{ value: "(= \\[).*(\\])", mode: "tuple" }] }],
      },
      files: {
        "demo/_version.py": { "initial-content": '\n    # Generated.\n  \n    __version__ = "0"\n' },
        "build.txt": {
          "initial-content-jinja": "  {{ formatted_version }}\n    {{ base }} {{ distance }} {{ dirty }}",
        },
      },
    };
    const modules = { "demo/__init__.py": module, "demo/other.py": module, "top.py": module, "src/a/b/v1.py": module };
    const repo = Repo.with({ ...poetryProject(settings), ...modules })
      .tag("v1.2.3rc1")
      .commit();
    const context = sourceContext(repo, { env });
    const edits = await poetry.generate(context, await poetry.read(context));
    expect(await poetry.generatedPaths(context)).toEqual([repo.path("demo/_version.py"), repo.path("build.txt")]);
    expect(askPython(APPLY, [null], { cwd: repo.root, env })).toEqual([{ value: null }]);
    const changed = repo
      .git("ls-files", "--modified", "--others")
      .split("\n")
      .filter((name) => name !== "pyproject.toml");
    expect(changed).toHaveLength(5);
    expect(Object.fromEntries(edits.map((edit) => [edit.path, Buffer.from(edit.bytes).toString()]))).toEqual(
      Object.fromEntries(changed.map((name) => [repo.path(name), repo.read(name)])),
    );
  });
});
