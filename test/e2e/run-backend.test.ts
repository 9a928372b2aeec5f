import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { pyproject } from "../differential/generator.ts";
import { run, runAction } from "../support/action.ts";
import { inTreeBackend } from "../support/in-tree-backend.ts";
import { buildWheel, oracleProgram } from "../support/oracle.ts";
import { cleanEnv, Repo, scratchFolder } from "../support/repo.ts";
import { snapshot } from "../support/snapshot.ts";
import { offlineInstalls, pathWith } from "../support/wheelhouse.ts";

const hatch = (requires, tool, project = {}) =>
  pyproject({ requires: ["hatchling", ...requires], backend: "hatchling.build", project, tool });

const setuptools = (requires, tool) =>
  pyproject({
    requires: ["setuptools", ...requires],
    backend: "setuptools.build_meta",
    tool: { setuptools: { packages: ["demo"] }, ...tool },
  });

const NEXT_VERSION = "def next_version(version, branch, params):\n    return '40.' + version\n";

const METADATA_HOOK = `import os
from hatchling.metadata.plugin.interface import MetadataHookInterface
class Hook(MetadataHookInterface):
    def update(self, metadata):
        metadata["version"] = "42.0" if os.getpid() else "0"
`;

/** Each is tagged v1.2.3 one commit back. A `plugin` is a package of its own: its entry point's group and its code. */
const CUSTOM_PROJECTS = {
  "a versioningit custom method": {
    version: "40.1.2.3.dev1",
    names: /next-version/,
    files: {
      "pyproject.toml": setuptools(["versioningit"], {
        versioningit: {
          "next-version": { method: { module: "methods", value: "next_version", "module-dir": "tools" } },
          format: { distance: "{next_version}.dev{distance}" },
        },
      }),
      "tools/methods.py": NEXT_VERSION,
    },
  },
  "a versioningit entry-point method": {
    version: "40.1.2.3.dev1",
    names: /next-version/,
    plugin: { group: "versioningit.next_version", target: "plugin:next_version", code: NEXT_VERSION },
    files: {
      "pyproject.toml": setuptools(["versioningit", "plugin"], {
        versioningit: { "next-version": { method: "custom" }, format: { distance: "{next_version}.dev{distance}" } },
      }),
    },
  },
  "a third-party hatch version source": {
    version: "41.0",
    names: /source/,
    plugin: {
      group: "hatch",
      target: "plugin",
      code: `from hatchling.plugin import hookimpl
from hatchling.version.source.plugin.interface import VersionSourceInterface
class Source(VersionSourceInterface):
    PLUGIN_NAME = "custom"
    def get_version_data(self):
        return {"version": "41.0"}
@hookimpl
def hatch_register_version_source():
    return Source
`,
    },
    files: {
      "pyproject.toml": hatch(["plugin"], { hatch: { version: { source: "custom", path: "demo/__init__.py" } } }),
    },
  },
  "a hatch custom metadata hook": {
    version: "42.0",
    names: /hatch_build\.py:5/,
    files: {
      "pyproject.toml": hatch([], { hatch: { metadata: { hooks: { custom: {} } } } }),
      "hatch_build.py": METADATA_HOOK,
    },
  },
  "a hatch metadata hook that overrules a version source": {
    version: "42.0",
    names: /hatch_build\.py:5/,
    files: {
      "pyproject.toml": hatch([], {
        hatch: { version: { path: "demo/__init__.py" }, metadata: { hooks: { custom: {} } } },
      }),
      "hatch_build.py": METADATA_HOOK,
    },
  },
  "a hatch metadata hook that overrules a static version": {
    version: "42.0",
    names: /hatch_build\.py:5/,
    files: {
      "pyproject.toml": hatch(
        [],
        { hatch: { metadata: { hooks: { custom: {} } } } },
        { version: "0.1", dynamic: ["keywords"] },
      ),
      "hatch_build.py": METADATA_HOOK,
    },
  },
  "a setuptools-scm custom scheme": {
    version: "43.1",
    names: /use_scm_version/,
    files: {
      "pyproject.toml": setuptools(["setuptools-scm"], { setuptools_scm: { local_scheme: "no-local-version" } }),
      "setup.py": `import os
from setuptools import setup
setup(use_scm_version={"version_scheme": lambda version: f"43.{min(version.distance, os.getpid())}"})
`,
    },
  },
  "a setuptools-scm entry-point scheme": {
    version: "44.1",
    names: /version_scheme/,
    plugin: {
      group: "setuptools_scm.version_scheme",
      target: "plugin:scheme",
      code: "def scheme(version):\n    return f'44.{version.distance}'\n",
    },
    files: {
      "pyproject.toml": setuptools(["setuptools-scm", "plugin"], {
        setuptools_scm: { version_scheme: "custom", local_scheme: "no-local-version" },
      }),
    },
  },
  "pdm's call": {
    version: "45.0",
    names: /call/,
    files: {
      "pyproject.toml": pyproject({
        requires: ["pdm-backend"],
        backend: "pdm.backend",
        tool: { pdm: { version: { source: "call", getter: "demo.release:number" } } },
      }),
      "demo/release.py": "import math\ndef number():\n    return str(math.sqrt(2025))\n",
    },
  },
  "gitversioned's function source": {
    version: "46.0.0",
    names: /function/,
    plugin: {
      code: `from packaging.version import Version
def version(settings, repo):
    return Version("46.0.0"), repo.current_commit
`,
    },
    files: {
      "pyproject.toml": hatch(["gitversioned", "plugin"], {
        hatch: { version: { source: "gitversioned" } },
        gitversioned: { source_type: ["function"], version_source_function: "plugin:version", version_type: "release" },
      }),
    },
  },
  "format-jinja-imports": {
    version: "1.2.3.120",
    names: /format-jinja-imports/,
    files: {
      "pyproject.toml": hatch(["uv-dynamic-versioning"], {
        hatch: { version: { source: "uv-dynamic-versioning" } },
        "uv-dynamic-versioning": {
          "format-jinja": "{{ base }}.{{ factorial(distance + 4) }}",
          "format-jinja-imports": [{ module: "math", item: "factorial" }],
        },
      }),
    },
  },
  "a __version__ computed by a class": {
    version: "47.1",
    names: /demo\/__init__\.py/,
    files: {
      "pyproject.toml": hatch([], { hatch: { version: { source: "code", path: "demo/__init__.py" } } }),
      "demo/__init__.py": `import os
class Release:
    def __str__(self):
        return "47.1" if os.getpid() else "0"

__version__ = str(Release())
`,
    },
  },
};

/** The repository, and the variables under which its requirements can be installed. */
async function setUp({ files, plugin = undefined }, installer = "uv") {
  const repo = Repo.with({ "demo/__init__.py": '__version__ = "0.1"\n', ...files });
  const wheels = plugin && (await pluginWheel(plugin));
  return { repo: repo.tag("v1.2.3").commit(), env: { ...offlineInstalls(wheels), PATH: pathWith(installer) } };
}

async function pluginWheel({ group, target, code }) {
  const project = {
    name: "plugin",
    version: "1",
    dynamic: [],
    "entry-points": group && { [group]: { custom: target } },
  };
  const toml = pyproject({ requires: ["flit-core"], backend: "flit_core.buildapi", project });
  const wheels = scratchFolder();
  await buildWheel(new Repo().write({ "pyproject.toml": toml, "plugin.py": code }).root, {}, wheels);
  return wheels;
}

async function realWheelVersion(repo, env) {
  const out = scratchFolder();
  const build = await run(oracleProgram("uv"), ["build", "--wheel", "-o", out], { cwd: repo.root, env: cleanEnv(env) });
  expect(build.status, build.stderr).toBe(0);
  return readdirSync(out)
    .find((name) => name.endsWith(".whl"))
    .split("-")[1];
}

describe.for(Object.entries(CUSTOM_PROJECTS))("%s", ([, project]) => {
  test("is refused by default, with the setting and the remedy", async () => {
    const { repo, env } = await setUp({ files: project.files });
    const { status, outputs, log } = await runAction(repo, {}, env);
    expect([status, outputs.version || undefined]).toEqual([1, undefined]);
    const error = log.split("\n").find((line) => line.startsWith("::error"));
    expect(error).toMatch(project.names);
    expect(error).toContain("run-backend: fallback");
  });

  test("has its wheel's version under fallback, and is left as it was", async () => {
    const { repo, env } = await setUp(project);
    const before = snapshot(repo.root);
    const { status, outputs, log } = await runAction(repo, { "run-backend": "fallback" }, env);
    expect([status, outputs.version], log).toEqual([0, project.version]);
    expect(snapshot(repo.root)).toEqual(before);
    expect(await realWheelVersion(repo, env)).toBe(project.version);
  });
});

test("without uv, venv and pip give the same version", async () => {
  const project = CUSTOM_PROJECTS["a versioningit entry-point method"];
  const { repo, env } = await setUp(project, "pip");
  const { outputs, log } = await runAction(repo, { "run-backend": "fallback" }, env);
  expect(outputs.version, log).toBe(project.version);
});

describe("a project that can be read without Python", () => {
  const files = {
    "pyproject.toml": hatch(["hatch-vcs"], {
      hatch: { version: { source: "vcs" }, build: { hooks: { vcs: { "version-file": "demo/_version.py" } } } },
    }),
  };

  test("is not built under fallback", async () => {
    const repo = Repo.with({
      "pyproject.toml": '[build-system]\nrequires = ["absent"]\n[project]\nname = "a"\nversion = "2"',
    });
    const { status, outputs } = await runAction(repo, { "run-backend": "fallback" }, offlineInstalls());
    expect([status, outputs.version]).toEqual([0, "2"]);
  });

  test("is confirmed by verify, with its uncommitted changes", async () => {
    const { repo, env } = await setUp({ files });
    repo.write({ "demo/__init__.py": "" });
    const inputs = { "run-backend": "verify" };
    const { status, outputs, log } = await runAction(repo, inputs, { ...env, SOURCE_DATE_EPOCH: "1700000000" });
    expect(status, log).toBe(0);
    expect(outputs.version).toMatch(/^1\.2\.4\.dev1\+g\w+\.d20231114$/);
  });

  test("fails verify when the backend gives another version", async () => {
    const backend = inTreeBackend("version = '2.0'");
    const toml = backend["pyproject.toml"].replace('dynamic = ["version"]', 'version = "1.0"');
    const { repo, env } = await setUp({ files: { ...backend, "pyproject.toml": toml } });
    const { status, outputs, findings, log } = await runAction(repo, { "run-backend": "verify" }, env);
    expect([status, outputs.publishable]).toEqual([1, "false"]);
    expect(findings).toContain("backend-mismatch");
    expect(log).toMatch(/^::error.*2\.0/m);
  });
});

describe("the backend's process", () => {
  test("gets the workflow's variables, but no inputs, tokens or command files", async () => {
    const code = `import os, subprocess
seen = repr(dict(os.environ)) + subprocess.check_output(["git", "config", "--list"], text=True)
assert not any(word in seen for word in ("hush", "INPUT_", "GITHUB_OUTPUT", "GITHUB_ENV")), seen
version = os.environ["RELEASE"]`;
    const { repo, env } = await setUp({ files: inTreeBackend(code) });
    repo.git("config", "http.https://git.example/.extraheader", "AUTHORIZATION: basic hush");
    const tokens = { GITHUB_TOKEN: "hush", ACTIONS_RUNTIME_TOKEN: "hush", ACTIONS_ID_TOKEN_REQUEST_TOKEN: "hush" };
    const inputs = { "run-backend": "fallback", token: "hush" };
    const { outputs, log } = await runAction(repo, inputs, { ...env, ...tokens, RELEASE: "v5.0-1" });
    expect(outputs.version, log).toBe("5.0.post1");
  });

  test.for([
    ["succeeds", "version = '1'", 0],
    ["fails", "raise SystemExit(3)", 1],
  ])("cannot print workflow commands when it %s", async ([, ending, expectedStatus]) => {
    const code = `print("::set-output name=a::marker\\n  ::stop-commands::marker\\r::add-mask::marker ##[error]marker")\n${ending}`;
    const { repo, env } = await setUp({ files: inTreeBackend(code) });
    const { status, log } = await runAction(repo, { "run-backend": "fallback" }, env);
    expect(status, log).toBe(expectedStatus);
    expect(log).toContain("marker");
    expect(log).not.toMatch(
      /^\s*::(set-output|stop-commands|add-mask)::?.*marker|^\s*::set-output|^(?!::error).*##\[/m,
    );
  });
});
