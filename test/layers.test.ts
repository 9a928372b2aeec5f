import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { PROJECT_ROOT } from "./support/action.ts";

/** Lowest first. Folders on one row do not import each other. */
const LAYERS = [
  ["errors.ts"],
  ["environment.ts", "retry.ts", "secrets.ts"],
  ["python", "http"],
  ["version"],
  ["project"],
  ["vcs"],
  ["sources"],
  ["release", "backend", "forge"],
  ["checks"],
  ["plugins"],
  ["settings"],
  ["flow"],
  ["present", "onbuild.ts"],
  ["action", "cli", "index.ts"],
];

const SOURCE = path.join(PROJECT_ROOT, "src");
const imports = readdirSync(SOURCE, { recursive: true })
  .filter((file) => file.endsWith(".ts"))
  .map((file) => file.replaceAll("\\", "/"))
  .flatMap((file) => {
    const found = readFileSync(path.join(SOURCE, file), "utf8").matchAll(/(?:\bfrom |\bimport\()"([\w.@][^" ]*)"/g);
    return [...found].map(([, name]) => ({ file, name }));
  });

test("imports run one way", () => {
  const topOf = (file) => file.split("/")[0];
  const rank = (file) => LAYERS.findIndex((layer) => layer.includes(topOf(file)));
  const upward = imports.filter(({ file, name }) => {
    const target = path.posix.join(file, "..", name);
    return name.startsWith(".") && topOf(target) !== topOf(file) && rank(target) >= rank(file);
  });
  expect(upward).toEqual([]);
});

test.each([
  ["@actions/core", "action/"],
  ["node:child_process", "vcs/process.ts"],
])("%s is used only by %s", (module, place) => {
  const users = imports.filter(({ name }) => name === module);
  expect(users.length).toBeGreaterThan(0);
  expect(users.filter(({ file }) => !file.startsWith(place))).toEqual([]);
});

test("the flow imports no tool, and runs no git command of its own", () => {
  expect(imports.filter(({ file, name }) => file.startsWith("flow/") && name.includes("/tools/"))).toEqual([]);
  const runsGit = (file) => /\.(query|tryQuery|command)\b/.test(readFileSync(path.join(SOURCE, file), "utf8"));
  expect(imports.map(({ file }) => file).filter((file) => file.startsWith("flow/") && runsGit(file))).toEqual([]);
});
