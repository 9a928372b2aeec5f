// The command that tries a project's own workflows, and the runner behind it.
import { describe, expect, test } from "vitest";
import { PROJECT_ROOT, run } from "../support/action.ts";
import { startGitHub } from "../support/github.ts";
import { evaluate } from "../support/workflow/expressions.ts";
import { lockedRepo, PROJECTS, recipe } from "../support/workflow/projects.ts";
import { runWorkflow } from "../support/workflow/runner.ts";

test.each([
  ["steps.a.outputs.yes == 'TRUE' && !steps.a.outputs.absent", true],
  ["steps.a.outputs.yes == true", false],
  ["steps.b.outputs.absent == ''", true],
  ["'a' || 'b' && ''", "a"],
  ["('a' || 'b') && contains(fromJSON('[\"it''s\"]'), 'it')", false],
])("%s is %s", (expression, value) => {
  expect(evaluate(expression, { steps: { a: { outputs: { yes: "true" } } } })).toBe(value);
});

describe.runIf(process.platform === "linux")("on Linux", () => {
  test("the command keeps the server between a push and a merge", async () => {
    const files = { ...PROJECTS.static, ".github/workflows/release.yml": recipe("release-pull-request") };
    const repo = lockedRepo(files).tag("v1.0.0").commit("feat: more");
    const env = { ...process.env, VITEST: "" };
    const command = (name) =>
      run(process.execPath, [`${PROJECT_ROOT}/test/support/workflow/main.ts`, repo.root, name], { env });
    expect((await command("push")).stdout).toContain("#1 open: chore(release): demo 1.1.0");
    expect((await command("merge")).stdout).toMatch(/#1 merged.*v1\.1\.0 on .*Uploads:\n {2}demo-1\.1\.0-py3/s);
    expect(await command("merge")).toMatchObject({ status: 2, stderr: "No pull request is open.\n" });
  });

  test.each(["contents", "pull-requests"])("a job that may not write %s is refused", async (scope) => {
    const github = await startGitHub(lockedRepo(PROJECTS.hatch).tag("v1.0.0").commit("feat: more"));
    const text = recipe("release-pull-request").replace(`${scope}: write`, `${scope}: read`);
    const { results, log } = await runWorkflow(text, { github });
    expect([results.propose, github.pulls, log]).toEqual(["failure", [], expect.stringContaining(`${scope}: write`)]);
  });
});
