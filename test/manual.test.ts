// Runs the manual's examples.
import { cpSync, readFileSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { PROJECT_ROOT, run, runAction, runCli } from "./support/action.ts";
import { checkout } from "./support/checkout.ts";
import { startGitHub } from "./support/github.ts";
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

/** The cells of the table that has this first heading, without their backticks. */
function rows(name, heading) {
  const table = page(name)
    .split("\n\n")
    .find((block) => block.startsWith(`| ${heading} |`));
  const cellsOf = (row) =>
    row
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim().replaceAll("`", ""));
  return table.split("\n").slice(2).map(cellsOf);
}

const atVersion = (version) => Repo.with({ "pyproject.toml": staticProject(version) });

test("the README opens with the recipe for a pushed tag", () => {
  const [opening] = blocks("../README", "yaml");
  expect(opening).toBe(readFileSync(`${PROJECT_ROOT}/examples/workflows/publish-on-tag.yml`, "utf8"));
});

test("the first release", async () => {
  const [, ...printed] = blocks("first-release", "console")[0].split("\n");
  const { stdout, stderr } = await runCli(Repo.with({ "pyproject.toml": blocks("first-release", "toml")[0] }));
  expect(stderr + stdout).toBe(printed.join("\n"));
});

test.each(rows("tags", "Your last release is tagged"))("the tag after %s is %s", async (last, next) => {
  const repo = atVersion("1.2.3");
  if (/\d/.test(last)) repo.tag(last);
  expect((await runAction(repo.commit("Raise", { "pyproject.toml": staticProject("1.3.0") }))).outputs.tag).toBe(next);
});

test.each(rows("gate", "This commit goes on from"))(
  "from %s, %s with %j released elsewhere gives %s",
  async (from, increment, elsewhere, result) => {
    const repo = Repo.with({ "pyproject.toml": scmProject() }).tag(`v${from}`);
    if (elsewhere) repo.commit("Elsewhere").tag(`v${elsewhere}`).git("reset", "-q", "--hard", "HEAD~");
    const { status, outputs } = await runAction(repo.commit("Here"), { increment, "create-tag": "local" });
    expect(status === 0 ? outputs.version : outputs.blockers).toBe(result === "An error" ? "usage" : result);
  },
);

test.each(rows("increments", "`increment` | After"))("%s after %s gives %s", async (increment, from, next) => {
  expect((await runAction(atVersion(from), { increment })).outputs["next-version"]).toBe(next);
});

test("the release commit", async () => {
  const { with: inputs } = parse(blocks("release-commits", "yaml")[0]).steps[1];
  const github = await startGitHub(atVersion("1.0.0").tag("v1.0.0").commit("feat: add export", { "a.txt": "" }));
  await (await checkout(github)).action(inputs);
  expect(github.origin.git("log", "-1", "--format=%B", "v1.1.0")).toBe(blocks("release-commits", "text")[0].trim());
});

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
