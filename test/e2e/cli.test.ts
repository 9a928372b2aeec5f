import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { PROJECT_ROOT, runCli } from "../support/action.ts";
import { checkout } from "../support/checkout.ts";
import { startGitHub } from "../support/github.ts";
import { dunamaiProject, staticProject, versioningitProject } from "../support/projects.ts";
import { Repo } from "../support/repo.ts";

const demo = () => Repo.with({ "pkg/pyproject.toml": staticProject("1.2.3"), "pkg/VERSION": "1.0" });

test("prints only the version on standard output, and findings on standard error", async () => {
  const { status, stdout, stderr } = await runCli(demo(), ["pkg"]);
  expect([status, stdout]).toEqual([0, "1.2.3\n"]);
  expect(stderr).toMatch(/^blocker untagged: /);
});

test("the README's example", async () => {
  expect((await runCli({ root: PROJECT_ROOT }, ["examples/demo"])).stdout).toBe("1.4.0\n");
});

test("--json and --explain", async () => {
  const repo = Repo.with({ "pyproject.toml": dunamaiProject() }).tag("v1.0.0");
  const { stdout, stderr } = await runCli(repo, ["--json", "--explain"]);
  expect(JSON.parse(stdout)).toMatchObject({ version: "1.0.0", previousTag: "v1.0.0", publishable: true });
  expect(stderr).toMatch(/^1\. The project in \. is built by hatchling\.build\.\n2\. .*uv-dynamic-versioning/);
});

test("--help and --version", async () => {
  const { version } = JSON.parse(readFileSync(`${PROJECT_ROOT}/package.json`, "utf8"));
  expect(await runCli(new Repo(), ["--version"])).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect((await runCli(new Repo(), ["-h"])).stdout).toContain("--require-publishable");
});

test.each([
  [["pkg", "--require-publishable"], 1, "untagged"],
  [["pkg", "--match-files", "pyproject.toml", "--match-files=VERSION"], 1, "file-mismatch: pkg/VERSION:1"],
  [["."], 1, "error "],
  [["pkg", "--jsno"], 2, 'Did you mean "--json"'],
  [["pkg", "--increment"], 2, "needs a value"],
  [["pkg", "--increment", "bigger"], 2, "not a segment"],
  [["pkg", "--increment", "atuo"], 2, 'Did you mean "auto"'],
  [["pkg", "--tag-format", "v"], 2, "exactly once"],
  [["pkg", "--pattern", "(?P<base>"], 2, "pattern"],
  [["pkg", "--style", "calver"], 2, "pep440, semver, pvp"],
  [["pkg", "--source", "nope"], 2, "not a known source"],
  [["pkg", "other"], 2, "given twice"],
  [["missing"], 2, "does not exist"],
  [["pkg", "--token=hunter2"], 2, "GITHUB_TOKEN"],
])("%j exits with %i", async (args, expected, said) => {
  const { status, stderr } = await runCli(demo(), args);
  expect(status).toBe(expected);
  expect(stderr).toContain(said);
  expect(stderr).not.toMatch(/hunter2|\bat .*\.js:\d/);
});

test("--create-tag tags locally, with no git identity", async () => {
  const repo = Repo.with({ "pyproject.toml": dunamaiProject() }).tag("v1.2.3").commit();
  expect((await runCli(repo, ["--increment", "patch", "--create-tag"])).stdout).toBe("1.2.4\n");
  expect(repo.git("tag", "-n1", "--points-at", "HEAD")).toMatch(/^v1\.2\.4 +demo 1\.2\.4$/);
});

test("fetches only when asked", async () => {
  const github = await startGitHub(Repo.with({ "pyproject.toml": dunamaiProject() }).tag("v1.2.3").commit());
  const job = await checkout(github);
  expect((await runCli(job)).stderr).toContain("shallow-history");
  expect(github.calls).toEqual([]);
  expect((await runCli(job, ["--fetch-history"])).stdout).toMatch(/^1\.2\.3\.post1/);
});

test.each([
  ["source", "src/demo/__init__.py"],
  ["build", "demo/__init__.py"],
])("--onbuild stamps a staged copy in the %s layout", async (layout, file) => {
  const settings = 'onbuild = { source-file = "src/demo/__init__.py", build-file = "demo/__init__.py" }';
  const repo = Repo.with({ "pyproject.toml": versioningitProject({ settings }) }).tag("v1.2.3");
  const staged = new Repo().write({ [file]: "__version__ = get_version()\n" });
  expect((await runCli(repo, ["--onbuild", staged.root, "--layout", layout])).status).toBe(0);
  expect(staged.read(file)).toBe('__version__ = "1.2.3"\n');
});
