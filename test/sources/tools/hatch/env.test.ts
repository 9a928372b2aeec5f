import { expect, test } from "vitest";
import { hatchEnv } from "../../../../src/sources/tools/hatch/env.ts";
import { pyproject } from "../../../differential/generator.ts";
import { backendVersion } from "../../../support/oracle.ts";
import { Repo } from "../../../support/repo.ts";
import { sourceContext } from "../../../support/source.ts";
import { testSource } from "../../../support/source-rows.ts";

function project(variable) {
  const tool = { hatch: { version: { source: "env", variable } } };
  return { "pyproject.toml": pyproject({ requires: ["hatchling"], backend: "hatchling.build", tool }), "demo.py": "" };
}

testSource(hatchEnv, [
  { name: "reads the variable", files: project("V"), env: { V: "1.2" }, version: "1.2" },
  { name: "an unset variable", files: project("constructor"), error: /is not set/ },
  { name: "does not show another value", files: project("V"), env: { V: "hunter" }, error: /^(?!.*hunter).*not hold/ },
]);

test("the pin makes hatchling build that version", async () => {
  const repo = new Repo().write(project("DEMO_VERSION"));
  const pinned = await hatchEnv.pin(sourceContext(repo), "1.3.0rc1");
  expect(await backendVersion(repo.root, pinned)).toEqual({ version: "1.3.0rc1" });
});

test.each(["PATH", "BASH_ENV", "VERSION\nPATH"])("%j is not pinned", (variable) => {
  expect(() => hatchEnv.pin(sourceContext(new Repo().write(project(variable))), "1.3")).toThrow(/not exported/);
});
