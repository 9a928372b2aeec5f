import { describe, expect, test } from "vitest";
import { attempt, formatPlace } from "../../../src/errors.ts";
import { detectTool } from "../../../src/sources/detect.ts";
import { asBuilt } from "../../../src/sources/tools/hooks/index.ts";
import { runAction } from "../../support/action.ts";
import { scmProject, staticProject } from "../../support/projects.ts";
import { Repo } from "../../support/repo.ts";
import { sourceContext } from "../../support/source.ts";
import { BACKENDS, COMMANDS, HOOKS, SCRIPTS, SDISTS } from "./projects.ts";

const readAsBuilt = async (context) => (await detectTool(context.project, true).load()).read(context);

describe.each([
  ["setup.py", SCRIPTS],
  ["command classes", COMMANDS],
  ["an in-tree backend", BACKENDS],
  ["hooks", HOOKS],
  ["the sdist", SDISTS],
])("%s", (_, rows) => {
  test.each(rows)("$name", async ({ files, folder, version, refused, assumed = [], sdist }) => {
    const places = new Set();
    const repo = new Repo().write(files);
    const context = sourceContext(repo, { folder, assume: (each) => places.add(formatPlace(each)) });
    const reading = await attempt(() => readAsBuilt(context));
    if (refused) {
      expect(reading).toMatchObject({ code: "needs-python" });
      return expect(formatPlace(reading)).toMatch(refused);
    }
    expect(reading).toMatchObject({ version });
    expect([reading.buildFailure, ...places]).toEqual([undefined, ...assumed]);
    expect(reading.sdistDifference?.message).toEqual(sdist && expect.stringMatching(sdist));
    for (const [name, text] of Object.entries(files)) expect(repo.read(name)).toBe(text);
  });
});

test.each([
  ["a tracked file", 'open("README.md", "a").write("More.")', /writes "README.md"/],
  ["a tracked file, with text that is not known", 'open("README.md", "w").write(sys.version)', /writes "README.md"/],
  ["a tracked file, with the text that it has", 'open("README.md", "w").write("Demo.")', undefined],
  ["an untracked file", 'open("notes.txt", "w").write(sys.version)', undefined],
])("under setuptools-scm, setup.py writes %s", async (_, code, change) => {
  const script = `import sys, setuptools\n${code}\nsetuptools.setup()\n`;
  const repo = Repo.with({ "pyproject.toml": scmProject(), "README.md": "Demo.", "setup.py": script }).tag("v1.2.3");
  const { version, changedByBuild } = await readAsBuilt(sourceContext(repo));
  expect([version, changedByBuild?.message]).toEqual(["1.2.3", change && expect.stringMatching(change)]);
});

test("the action gives a static version beside an unrelated program as assumed, with the place", async () => {
  const pyproject = '[project]\nname = "demo"\nversion = "1.2.3"\n';
  const script = 'import os, setuptools\nos.system("make docs")\nsetuptools.setup()\n';
  const { outputs } = await runAction(Repo.with({ "pyproject.toml": pyproject, "setup.py": script }));
  expect(outputs).toMatchObject({ version: "1.2.3", source: "static", confidence: "assumed" });
  expect(JSON.parse(outputs.json).assumptions).toMatchObject([{ file: "setup.py", line: 2 }]);
});

test("a static project without code of its own has nothing to follow", async () => {
  const { project } = sourceContext(new Repo().write({ "pyproject.toml": staticProject("1.2.3") }));
  const tool = { name: "static" };
  expect(asBuilt(tool, project)).toBe(tool);
});
