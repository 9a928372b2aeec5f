import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { describe, expect, test, vi } from "vitest";
import { askBackend } from "../../src/backend/index.ts";
import { MethodError } from "../../src/errors.ts";
import { pyproject } from "../differential/generator.ts";
import { inTreeBackend } from "../support/in-tree-backend.ts";
import { Repo, scratchFolder } from "../support/repo.ts";
import { snapshot } from "../support/snapshot.ts";
import { sourceContext } from "../support/source.ts";
import { offlineInstalls, pathWith } from "../support/wheelhouse.ts";

function ask(repo, { installer = "uv", env = {}, folder = "." } = {}) {
  const variables = { ...offlineInstalls(), PATH: pathWith(installer), ...env };
  return askBackend(sourceContext(repo, { folder, env: variables }));
}

const failureOf = (asking) => asking.then(expect.unreachable, (error) => error);

test.for(["uv", "pip"])("%s installs what the backend requires and nothing else", async (installer) => {
  const repo = Repo.with({
    ...inTreeBackend(
      `import importlib.metadata as m, pathspec, pluggy
print("by", m.distribution("pathspec").read_text("INSTALLER").strip(), sorted(d.name for d in m.distributions()))
open("written.txt", "w").close()
version = "1.2"`,
      { requires: ["pathspec"], hooks: "def get_requires_for_build_wheel(config_settings=None): return ['pluggy']" },
    ),
    "build.py": "raise SystemExit('This is not pypa/build.')",
    "venv.py": "raise SystemExit('This is not venv.')",
  });
  const [before, temporary] = [snapshot(repo.root), scratchFolder()];
  const env = { RUNNER_TEMP: temporary, PIP_USER: "1", UV_SYSTEM_PYTHON: "1" };
  expect(await ask(repo, { installer, env })).toEqual({
    version: "1.2",
    name: "demo",
    output: expect.stringContaining(`by ${installer} ['pathspec', 'pluggy']`),
  });
  expect(snapshot(repo.root)).toEqual(before);
  expect(readdirSync(temporary)).toEqual([]);
});

test("a backend without the metadata hook builds a wheel", async () => {
  const hooks = `
del prepare_metadata_for_build_wheel
def build_wheel(out, config_settings=None, metadata_directory=None):
    import zipfile
    with zipfile.ZipFile(out + "/demo-3.0-py3-none-any.whl", "w") as wheel:
        wheel.writestr("demo-3.0.dist-info/METADATA", "Name: demo\\nVersion: 3.0\\n")
    return "demo-3.0-py3-none-any.whl"`;
  expect((await ask(new Repo().write(inTreeBackend("", { hooks })))).version).toBe("3.0");
});

test.for(["uv", "pip"])("with %s, a hatch metadata hook gives the version that the wheel has", async (installer) => {
  const hatch = { version: { path: "demo.py" }, metadata: { hooks: { custom: {} } } };
  const repo = new Repo().write({
    "pyproject.toml": pyproject({ requires: ["hatchling"], backend: "hatchling.build", tool: { hatch } }),
    "demo.py": "__version__ = '0.1'",
    "hatch_build.py": `from hatchling.metadata.plugin.interface import MetadataHookInterface
class Hook(MetadataHookInterface):
    def update(self, metadata):
        metadata["version"] += ".7"`,
  });
  expect(await ask(repo, { installer })).toMatchObject({ version: "0.1.7", name: "demo" });
});

test("a build requirement comes from where the uv workspace says", async () => {
  const system = (...requires) =>
    `[build-system]\nrequires = ${JSON.stringify(requires)}\nbuild-backend = "hatchling.build"`;
  const repo = Repo.with({
    "pyproject.toml":
      '[tool.uv]\nworkspace.members = ["*"]\nsources.pathspec_plus = { workspace = true, editable = false }',
    "tool/pyproject.toml": `${system("hatchling")}\n[project]\nname = "pathspec-plus"\nversion = "1"`,
    "tool/pathspec_plus/__init__.py": "VERSION = '7.1'",
    "demo/pyproject.toml": `${system("hatchling", "pathspec-plus")}\n[project]\nname = "demo"\ndynamic = ["version"]
[tool.hatch.version]\nsource = "code"\npath = "demo/__init__.py"`,
    "demo/demo/__init__.py": "from pathspec_plus import VERSION as __version__",
  });
  expect(await ask(repo, { folder: "demo" })).toMatchObject({ version: "7.1", name: "demo" });
});

test("the variables of a git hook do not lead back to the original", async () => {
  const repo = Repo.with(inTreeBackend("import os; os.system('git tag made'); version = '1'"));
  await ask(repo, { env: { GIT_DIR: repo.path(".git") } });
  expect(repo.git("tag")).toBe("");
});

describe("a failure is a MethodError", () => {
  test.for([
    [
      "an exception",
      inTreeBackend("print('x' * 5_000_000); raise ValueError('No luck')"),
      /failed.*ValueError: No luck/s,
    ],
    ["a missing requirement", inTreeBackend("", { requires: ["absent-plugin"] }), /absent-plugin was not found/],
    ["an empty version", inTreeBackend("version = ''"), /has no version/],
    ["no metadata", inTreeBackend("return 'nothing.dist-info'"), /did not leave/],
  ])("%s", async ([, files, message]) => {
    const error = await failureOf(ask(new Repo().write(files)));
    expect(error).toBeInstanceOf(MethodError);
    expect(error.message).toMatch(message);
    expect(error.message.length).toBeLessThan(2200);
  });

  test("no installer", async () => {
    const error = await failureOf(ask(new Repo().write(inTreeBackend("")), { env: { PATH: scratchFolder() } }));
    expect(error).toMatchObject({ code: "method", message: "Neither uv nor Python is on PATH." });
  });
});

test.skipIf(process.platform === "win32")("the time limit ends the backend and removes its files", async () => {
  const [temporary, pidFile] = [scratchFolder(), path.join(scratchFolder(), "pid")];
  const code = `import os, time\nprint("Waiting")\nopen(os.environ["PID_FILE"], "w").write(str(os.getpid()))\ntime.sleep(170)`;
  // The clock is moved once the backend runs, so that a slow machine cannot reach the limit during the set-up.
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  const asking = failureOf(
    ask(new Repo().write(inTreeBackend(code)), { env: { RUNNER_TEMP: temporary, PID_FILE: pidFile } }),
  );
  while (!(existsSync(pidFile) && readFileSync(pidFile, "utf8"))) await pause(100);
  vi.advanceTimersByTime(600_000);
  vi.useRealTimers();

  expect((await asking).message).toMatch(/stopped at the time limit of 600 s.*Waiting/s);
  expect(readdirSync(temporary)).toEqual([]);
  // A process that has ended shows as a zombie until it is collected.
  const state = () =>
    spawnSync("ps", ["-o", "stat=", "-p", readFileSync(pidFile, "utf8")], { encoding: "utf8" }).stdout;
  await expect.poll(state, { timeout: 60_000 }).toMatch(/^\s*(Z|$)/);
});
