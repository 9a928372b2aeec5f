import { execFileSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { commitsSince } from "../../../src/vcs/git/log.ts";
import { scaled } from "../../support/fuzz.ts";
import { watchedGit } from "../../support/git-history.ts";
import { cleanEnv, Repo } from "../../support/repo.ts";

const FILES = ["a/x", "a/in/x", "ab/x", "é [1]/x", ":c/x", "top"];
const FOLDERS = [".", "a", "a/in", "ab", "é [1]", ":c", "missing"];

/** Each commit starts from one of its parents' trees, so that merges often leave a folder as a parent had it. */
function importCommits(commits, dateOf = (index) => index) {
  const trees = [];
  const stream = commits.flatMap(({ back, takes = [], edits }, index) => {
    const parents = [...new Set(back.map((distance) => Math.max(0, index - distance)))].filter(() => index > 0);
    const inherited = FILES.map((_, file) => trees[parents[(takes[file] ?? 0) % parents.length]]?.[file] ?? 0);
    trees.push(Object.assign(inherited, Object.fromEntries(edits)));
    return [
      `reset refs/heads/main\ncommit refs/heads/main\nmark :${index + 1}`,
      `committer Test <test@example.invalid> ${1_600_000_000 + dateOf(index)} +0000\ndata <<END\nChange ${index}\nEND`,
      ...parents.map((parent, place) => `${place === 0 ? "from" : "merge"} :${parent + 1}`),
      "deleteall",
      ...FILES.flatMap((name, file) => (inherited[file] ? `M 644 inline ${name}\ndata 1\n${inherited[file]}` : [])),
      "",
    ];
  });
  const repo = new Repo();
  repo.git("init", "-q", "-b", "main");
  execFileSync("git", ["fast-import", "--quiet"], { cwd: repo.root, env: cleanEnv(), input: stream.join("\n") });
  return repo;
}

const idsOf = async (git, since, folder) => (await commitsSince(git, since, folder)).map(({ id }) => id);

function gitsOwn(repo, since, folder) {
  const paths = folder === "." ? [] : [`:(literal)${folder}`];
  return repo.git("log", "--format=%H", since ? `${since}..HEAD` : "HEAD", "--", ...paths).match(/\w+/g) ?? [];
}

test("every range and folder gets the commits that git lists, in git's order", async () => {
  const commit = fc.record({
    back: fc
      .constantFrom(0, 1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 3)
      .chain((length) => fc.array(fc.integer({ min: 1, max: 5 }), { minLength: length, maxLength: length })),
    takes: fc.array(fc.nat(2), { maxLength: FILES.length }),
    edits: fc.array(fc.tuple(fc.nat(FILES.length - 1), fc.nat(3)), { maxLength: 2 }),
  });
  const history = fc.array(commit, { minLength: 40, maxLength: 60 });
  let [questions, passedOn] = [0, 0];
  for (const [run, commits] of [...(await fc.sample(history, { seed: 7, numRuns: scaled(9) }))].entries()) {
    const repo = importCommits(commits, (index) => Math.floor(index / (run % 3 === 2 ? 3 : 1)));
    const { git, calls } = watchedGit(repo);
    const all = gitsOwn(repo, undefined, ".");
    for (const since of [undefined, all[0], all[4], all[11], all.at(-1)]) {
      for (const folder of FOLDERS) {
        expect(await idsOf(git, since, repo.path(folder)), `${run} ${since} ${folder}`).toEqual(
          gitsOwn(repo, since, folder),
        );
        questions++;
      }
    }
    passedOn += calls.filter((call) => call.includes(":(literal)")).length;
  }
  expect(passedOn).toBeGreaterThan(0);
  expect(passedOn).toBeLessThan(questions / 4);
});

test("a long history is read once for all folders, and again after the repository changes", async () => {
  const repo = importCommits(Array.from({ length: 700 }, (_, at) => ({ back: [1], edits: [[at % 6, at % 5]] })));
  const { git, calls } = watchedGit(repo);
  const all = gitsOwn(repo, undefined, ".");
  for (const since of [all[20], all[499], all[500], all[501], undefined]) {
    for (const folder of FOLDERS)
      expect(await idsOf(git, since, repo.path(folder))).toEqual(gitsOwn(repo, since, folder));
  }
  expect(
    calls
      .map((call) => call.split(" ")[0])
      .sort()
      .join(" "),
  ).toBe("diff-tree diff-tree diff-tree log log log");
  repo.commit("New", { "a/new": "" });
  git.forget();
  expect(await commitsSince(git, all[0], repo.path("a"))).toEqual([
    { id: repo.head, parents: [all[0]], message: "New\n" },
  ]);
});

test("a commit outside HEAD's history, and a repository without commits", async () => {
  const repo = Repo.with({ "a/x": "" }).commit("Side").tag("side");
  repo.git("reset", "-q", "--hard", "HEAD~");
  repo.commit("Main", { "a/x": "1" });
  const empty = new Repo();
  empty.git("init", "-q");
  const [{ git }, { git: unborn }] = [watchedGit(repo), watchedGit(empty)];
  for (const folder of [".", "a"]) {
    expect(await idsOf(git, repo.git("rev-parse", "side"), repo.path(folder))).toEqual([repo.head]);
    expect(await idsOf(unborn, undefined, empty.path(folder))).toEqual([]);
  }
});

test.each([
  ["tree:0", "."],
  ["blob:none", "a"],
])("a clone with the filter %s fetches nothing for %s", async (filter, folder) => {
  const origin = Repo.with({ "a/x": "1" }).commit("Two", { "a/x": "2" }).commit("Three", { "a/x": "3" });
  origin.git("config", "uploadpack.allowFilter", "true");
  const clone = new Repo();
  clone.git("clone", "-q", `--filter=${filter}`, pathToFileURL(origin.root).href, ".");
  clone.git("remote", "set-url", "origin", clone.path("gone"));
  const { git } = watchedGit(clone);
  const all = gitsOwn(origin, undefined, ".");
  expect(await idsOf(git, all[2], clone.path(folder))).toEqual(all.slice(0, 2));
  expect(await idsOf(git, undefined, clone.path(folder))).toEqual(all);
});
