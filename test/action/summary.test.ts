import { expect, test } from "vitest";
import { runAction } from "../support/action.ts";
import { checkout } from "../support/checkout.ts";
import { startGitHub } from "../support/github.ts";
import { scmProject, staticProject } from "../support/projects.ts";
import { Repo } from "../support/repo.ts";

const RELEASE = { increment: "auto", "create-commit": true, "create-tag": true };
const after = (message, project = staticProject("1.0.0")) =>
  Repo.with({ "pyproject.toml": project }).tag("v1.0.0").commit(message, { "a.txt": "" });

/** The heading without its markup, and the ids of the findings that are in view and that are folded away. */
function read({ summary }) {
  const [shown, folded = ""] = summary.split("<summary>Blockers");
  const ids = (html) => [...html.matchAll(/&nbsp;<code>([\w-]+)<\/code><\/td>/g)].map(([, id]) => id);
  return [summary.split("\n")[0].replace(/<.*?>/g, ""), ids(shown), ids(folded)];
}

test("a release that is proposed does not look stopped, and links to its pull request", async () => {
  const github = await startGitHub(after("feat: a"));
  const run = await (await checkout(github)).action({ increment: "auto", "create-pull-request": true });
  expect(read(run)).toEqual(["demo 1.0.0 · 📬 Next version proposed", [], ["untagged", "tagged-elsewhere"]]);
  expect(run.summary).toContain(`<a href="${run.outputs["pull-request-url"]}">Opened the pull request`);
  expect(run.summary).toContain("<summary>Notes for demo 1.1.0</summary>");
});

test("a dry run shows what it would do", async () => {
  const run = await runAction(after("feat: a"), {
    ...RELEASE,
    "create-commit": "local",
    "create-tag": "local",
    "dry-run": true,
  });
  expect(read(run)).toEqual(["demo 1.0.0 · 💭 Dry run", [], ["untagged"]]);
  expect(run.summary).toContain("Would create the tag v1.1.0");
});

test("a release that is held back shows the cause first", async () => {
  const github = await startGitHub(after("feat: a"));
  const run = await (await checkout(github)).action({ ...RELEASE, "release-branches": "stable" });
  expect(read(run)).toEqual(["demo 1.0.0 · ⛔ Not publishable", ["off-branch"], ["untagged", "tagged-elsewhere"]]);
  expect(run.summary).toContain("Did not create the tag v1.1.0.");
});

test.each([
  ["in a file", staticProject("1.0.0")],
  ["from tags", scmProject()],
])("commits that call for no release of a version %s are not an obstacle", async (_name, project) => {
  const run = await runAction(after("docs: a", project), { increment: "auto", changelog: "CHANGELOG.md" });
  expect(read(run).slice(0, 2)).toEqual([expect.stringContaining("Nothing to release"), []]);
  expect(run.summary).not.toContain("Notes for");
  expect(run.log).toContain("There is nothing to release. Not publishable: untagged");
});

test("a version that only lacks its tag is not called nothing to release", async () => {
  const run = await runAction(Repo.with({ "pyproject.toml": staticProject("1.0.0") }), { increment: "auto" });
  expect(read(run)).toEqual(["demo 1.0.0 · ⛔ Not publishable", ["untagged"], []]);
});
