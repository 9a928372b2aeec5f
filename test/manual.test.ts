// Runs the manual's examples.
import { cpSync, readFileSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { PROJECT_ROOT, run, runAction, runCli } from "./support/action.ts";
import { hatchFileProject, scmProject, staticProject } from "./support/projects.ts";
import { cleanEnv, Repo } from "./support/repo.ts";

const page = (name) => readFileSync(`${PROJECT_ROOT}/docs/${name}.md`, "utf8");
const blocks = (name, language) =>
  [...page(name).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms"))].map(([, text]) => text);

/** A clean repository that holds the demo, as a fresh clone does. */
function clone() {
  const repo = new Repo();
  cpSync(`${PROJECT_ROOT}/examples/demo`, repo.path("examples/demo"), { recursive: true });
  return Repo.with({}, repo.root);
}

test("the job summary", async () => {
  const repo = Repo.with({ "pyproject.toml": staticProject("1.3.0"), "CITATION.cff": "title: demo\nversion: 1.2.3\n" });
  const { summary } = await runAction(repo, { "match-files": "CITATION.cff" }, { GITHUB_REF: "refs/pull/7/merge" });
  expect(page("inputs-and-outputs")).toContain(summary);
});

test("the command line", async () => {
  const [command, ...printed] = blocks("inputs-and-outputs", "console")[0].split("\n");
  const { stdout, stderr } = await runCli(clone(), command.split(" ").slice(3));
  expect(stderr + stdout).toBe(printed.join("\n"));
});

test("[tool.pyver]", async () => {
  const files = { "CITATION.cff": "version: 1.0\n", "docs/conf.py": 'release = "1.0"\n' };
  const repo = Repo.with({
    "pyproject.toml": staticProject("1.0", { extra: blocks("inputs-and-outputs", "toml")[0] }),
    ...files,
  });
  expect((await runAction(repo.tag("demo-v1.0"))).outputs.publishable).toBe("true");
});

test("the library", async () => {
  const [script] = blocks("library", "js");
  const repo = clone().write({ "main.mjs": script, "node_modules/.keep": "" });
  symlinkSync(PROJECT_ROOT, repo.path("node_modules/pyver-action"), "junction");
  const { stdout } = await run(process.execPath, ["main.mjs"], { cwd: repo.root, env: cleanEnv() });
  expect(stdout.trim().split("\n")).toEqual(script.match(/(?<=\/\/ ).*/g));
});

test("the plugin", async () => {
  const files = { "p.mjs": blocks("library", "js")[1], RELEASE: "7-1\n" };
  const repo = Repo.with(files);
  const written = await runAction(repo, { plugins: "p.mjs", source: "dashes", increment: "serial", write: true });
  expect([written.outputs.version, written.findings, repo.read("RELEASE")]).toEqual(["8", ["untagged", "news"], "8\n"]);
  const stepped = Repo.with({ ...files, "pyproject.toml": scmProject({ extra: blocks("library", "toml")[0] }) });
  expect((await runAction(stepped.tag("v1.2").commit(), { plugins: "p.mjs" })).outputs.version).toBe("1.2.post1");
});

test("the computed version", async () => {
  const [code] = blocks("python", "python");
  const repo = new Repo().write({
    "pyproject.toml": hatchFileProject({ extra: 'source = "code"' }),
    "demo/__init__.py": code,
  });
  expect((await runAction(repo)).outputs.version).toBe(/# (\S+)\n$/.exec(code)[1]);
});

test("raising a version in a file", async () => {
  const [step] = parse(blocks("recipes", "yaml")[0]);
  const repo = Repo.with({ "pyproject.toml": staticProject("1.2.3") });
  expect((await runAction(repo, step.with)).outputs.version).toBe("1.3.0");
  expect(repo.git("status", "--porcelain")).toBe("M pyproject.toml");
});

test("the other spellings", async () => {
  const rows = [...page("inputs-and-outputs").matchAll(/^\| (\d\S*) \| (\S+) \| (\S+) \|$/gm)];
  expect(rows).toHaveLength(6);
  for (const [, version, semver, image] of rows) {
    const { outputs } = await runAction(new Repo().write({ "pyproject.toml": staticProject(version) }));
    expect([outputs.semver, outputs["docker-tag"]]).toEqual([semver, image]);
  }
});
