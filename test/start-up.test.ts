import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { PROJECT_ROOT } from "./support/action.ts";

const importsOf = (file) =>
  [...readFileSync(path.join(PROJECT_ROOT, "dist", file), "utf8").matchAll(/^import .*"(.+)";$/gm)].map(([, name]) =>
    path.basename(name),
  );

// One function from another group makes every run parse all of that group. GROUPS in scripts/bundle/code.ts cures it.
test("the action starts with the core alone, and without node:crypto", () => {
  const names = [...importsOf("action.js"), ...importsOf("chunks/core.js")];
  expect(names.filter((name) => name.endsWith(".js"))).toEqual(["core.js", "rolldown-runtime.js"]);
  expect(names.filter((name) => name.includes("crypto"))).toEqual([]);
});
