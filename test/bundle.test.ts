import { readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import { rolldown } from "rolldown";
import { expect, test } from "vitest";
import { leanToolkit } from "../scripts/bundle/toolkit.ts";
import { PROJECT_ROOT } from "./support/action.ts";
import { Repo } from "./support/repo.ts";

async function bundle(statement) {
  const folder = new Repo().write({ "main.js": `import * as core from "@actions/core";\n${statement};` });
  symlinkSync(path.join(PROJECT_ROOT, "node_modules"), folder.path("node_modules"), "junction");
  const build = await rolldown({ input: folder.path("main.js"), platform: "node", plugins: [leanToolkit] });
  return (await build.generate()).output[0].code;
}

test.each([
  ["await core.summary.addRaw('x').write()", "summary"],
  ["await core.getIDToken()", "OidcClient"],
  ["console.log(core.platform.isLinux)", "isLinux"],
])("the build fails on %s, which is left out of the toolkit", async (statement, name) => {
  await expect(bundle(statement)).rejects.toThrow(`The source uses ${name} of @actions/core`);
});

test("the rest of the toolkit builds, and names its delimiters with real randomness", async () => {
  expect(await bundle("core.setOutput('a', 'b')")).toContain("crypto.randomUUID()");
  expect(readFileSync(path.join(PROJECT_ROOT, "dist/action.js"), "utf8")).not.toContain("Math.random");
});
