// The interface is written down in several places; these tests keep them the same.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { Ajv } from "ajv";
import { parse as parseToml } from "smol-toml";
import { expect, test } from "vitest";
import { parse as parseYaml } from "yaml";
import { CHECKS } from "../src/checks/index.ts";
import { INPUTS } from "../src/settings/inputs.ts";
import { PROJECT_KEYS } from "../src/settings/settings.ts";
import { TOOLS } from "../src/sources/tools.ts";
import { PROJECT_ROOT, run, runAction } from "./support/action.ts";
import { staticProject } from "./support/projects.ts";
import { cleanEnv, Repo } from "./support/repo.ts";

const read = (name) => readFileSync(path.join(PROJECT_ROOT, name), "utf8");
const sorted = (names) => [...new Set(names)].sort();
const manifest = parseYaml(read("action.yml"));
const schema = JSON.parse(read("schema/pyver.json"));
const pages = ["README.md", ...readdirSync(path.join(PROJECT_ROOT, "docs")).map((name) => `docs/${name}`)].filter(
  (name) => name.endsWith(".md"),
);

/** The rows of a section's tables, by the names in code in their first cell. */
function rowsOf(page, heading) {
  const section = read(page)
    .split(/^## /m)
    .find((text) => text.startsWith(`${heading}\n`));
  const rows = section.match(/^\| `.*/gm).map((row) => row.split(/(?<!\\)\|/).slice(1));
  return new Map(rows.flatMap((cells) => [...cells[0].matchAll(/`([^`]+)`/g)].map(([, name]) => [name, cells])));
}

test("action.yml, the code and the manual have the same inputs and defaults", () => {
  const documented = rowsOf("docs/inputs-and-outputs.md", "Inputs");
  expect(sorted(Object.keys(manifest.inputs))).toEqual(sorted([...Object.keys(INPUTS), "plugins", "summary", "token"]));
  expect(sorted(documented.keys())).toEqual(sorted(Object.keys(manifest.inputs)));
  for (const [name, { default: value }] of Object.entries(manifest.inputs)) {
    const [first, shown] = documented.get(name);
    expect(first.includes("†"), name).toBe(PROJECT_KEYS.includes(name));
    if (PROJECT_KEYS.includes(name)) expect(value, name).toBeUndefined();
    else expect(shown.trim().replaceAll("`", ""), name).toBe(value ?? "");
  }
});

test("action.yml, a run and the manual have the same outputs", async () => {
  const { outputs } = await runAction(new Repo().write({ "pyproject.toml": staticProject("1.0") }));
  expect(sorted(Object.keys(outputs))).toEqual(sorted(Object.keys(manifest.outputs)));
  expect(sorted(rowsOf("docs/inputs-and-outputs.md", "Outputs").keys())).toEqual(sorted(Object.keys(outputs)));
});

test.each([
  ["Errors", "error"],
  ["Blockers", "blocker"],
  ["Warnings", "warning"],
])("the manual lists the %s", (heading, level) => {
  const ids = Object.keys(CHECKS).filter((id) => CHECKS[id].level === level);
  expect(sorted(rowsOf("docs/findings.md", heading).keys())).toEqual(sorted(ids));
});

test("the manual lists every tool", () => {
  expect(sorted(rowsOf("docs/tools.md", "The tools").keys())).toEqual(sorted(TOOLS.map(({ name }) => name)));
});

test("the schema has the keys of [tool.pyver], accepts the manual's examples and rejects mistakes", () => {
  expect(sorted(Object.keys(schema.properties))).toEqual(sorted(PROJECT_KEYS));
  const isValid = new Ajv().compile(schema);
  const blocks = pages.flatMap((page) => [...read(page).matchAll(/^```toml\n(.*?)^```/gms)]);
  const examples = blocks.flatMap(([, text]) => parseToml(text).tool?.pyver ?? []);
  expect(examples.length).toBeGreaterThan(1);
  for (const example of examples) expect(isValid(example), JSON.stringify(isValid.errors)).toBe(true);
  for (const wrong of [{ write: true }, { style: "calver" }, { "tag-format": "v" }]) expect(isValid(wrong)).toBe(false);
});

test("the manual's links lead somewhere", () => {
  for (const page of pages) {
    for (const [, target, anchor] of read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)) {
      const text = read(target ? path.join(page, "..", target) : page);
      const anchors = (text.match(/^#+ .*/gm) ?? []).map((line) =>
        line
          .toLowerCase()
          .replace(/^#+ |[^\w -]/g, "")
          .replaceAll(" ", "-"),
      );
      if (anchor) expect(anchors, `${page} links to ${target}`).toContain(anchor);
    }
  }
});

test("the README leads to every page and every recipe", () => {
  const recipes = readdirSync(path.join(PROJECT_ROOT, "examples/workflows")).map(
    (name) => `examples/workflows/${name}`,
  );
  expect([...pages.slice(1), ...recipes].filter((name) => !read("README.md").includes(`](${name})`))).toEqual([]);
});

test.skipIf(process.platform === "win32")("the pre-commit hook fails on a file that disagrees", async () => {
  const [hook] = parseYaml(read(".pre-commit-hooks.yaml"));
  const repo = Repo.with({
    "pyproject.toml": staticProject("1.0", { extra: '[tool.pyver]\nmatch-files = ["V"]' }),
    V: "1.0",
  });
  const runHook = () =>
    run(path.join(PROJECT_ROOT, hook.entry), [], { cwd: repo.root, env: cleanEnv({ GIT_INDEX_FILE: ".git/index" }) });
  expect((await runHook()).status).toBe(0);
  repo.write({ V: "2.0" });
  expect(await runHook()).toMatchObject({ status: 1, stderr: expect.stringContaining("file-mismatch") });
});
