import { expect, test } from "vitest";
import { scmProject, staticProject } from "../../support/projects.ts";
import { sharedRepo } from "./shared-repo.ts";
import { planned, refusal } from "./stages.ts";

/** A history in a line. A step is a commit's message, `@name` for a tag, or `>name` to go on from a tag's commit. */
export function steps(...list) {
  return (repo) => {
    for (const [index, step] of list.entries()) {
      if (Array.isArray(step)) repo.commit(...step);
      else if (step.startsWith("@")) repo.tag(step.slice(1));
      else if (step.startsWith(">")) repo.git("reset", "-q", "--hard", step.slice(1));
      else repo.commit(step, { "notes.txt": String(index) });
    }
  };
}

/** Each gives a function that makes the repository, so that only the rows which are run cost anything. */
export const repoOf =
  (files, ...history) =>
  () =>
    sharedRepo(files, steps(...history));
export const fromTags = (...history) => repoOf({ "pyproject.toml": scmProject() }, ...history);
export const inFile = (version, ...history) => repoOf({ "pyproject.toml": staticProject(version) }, ...history);

/** The step that sets the version in the file. */
export const setTo = (version, message = "Raise") => [message, { "pyproject.toml": staticProject(version) }];
export const releaseCommit = (version) => `chore(release): demo ${version}\n\nPyver-Release: ${version} .`;

export const member = (name, version, extra = "") => ({
  [`${name}/pyproject.toml`]: staticProject(version, { name, extra }),
});
export const tagMember = (name) => ({ [`${name}/pyproject.toml`]: scmProject({ name, settings: 'root = ".."' }) });

const subject = ({ message }) => message.split("\n")[0].replace("chore(release): ", "");
const local = ({ isPublic }) => (isPublic ? "" : "local ");
const WORDS = {
  commit: (action) => `${local(action)}${action.content ? `commit ${subject(action.content)}` : "push"}`,
  tag: (action) => `${action.existsAlready ? "keep " : ""}${local(action)}tag ${action.name}`,
  "write-files": ({ files, edits }) => `write ${[...new Set(edits.map(({ path }) => files.nameOf(path)))].join(" ")}`,
  release: ({ tag }) => `release ${tag}`,
  "pull-request": ({ proposal }) => (proposal ? `propose ${subject(proposal.commit)}` : "close"),
  "export-env": ({ pins }) => `export ${pins.flatMap(({ variables }) => Object.values(variables)).join(" ")}`,
};

/** Such as "next 1.3.0; commit demo 1.3.0; tag v1.3.0", or "nothing". */
function inWords({ plans, actions }) {
  const next = plans.map(({ versions }) => versions.next ?? "-");
  const parts = [
    ...(next.some((each) => each !== "-") ? [`next ${next.join(" ")}`] : []),
    ...actions.map((action) => WORDS[action.kind](action)),
    ...(plans.some(({ tagRefusal }) => tagRefusal) ? ["refuse to tag"] : []),
  ];
  return parts.join("; ") || "nothing";
}

/** One test for each row `[name, repo, options, expected, heard]`. It expects the plan in words, or an error's pattern. */
export function testPlans(title, rows) {
  test.each(rows)(`${title}: %s`, async (_name, repo, options, expected, heard = {}) => {
    const outcome = await planned(repo(), options, heard).then(inWords, refusal);
    if (typeof expected === "string") expect(outcome).toBe(expected);
    else expect(outcome).toMatch(expected);
  });
}
