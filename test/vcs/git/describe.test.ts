import { describe, expect, test } from "vitest";
import { tagMatcher } from "../../../src/vcs/git/globs.ts";
import { Random } from "../../differential/random.ts";
import { scaled } from "../../support/fuzz.ts";
import { importHistory, lineOf, tangledHistory, watchedGit } from "../../support/git-history.ts";

const SEEDS = scaled(20);

describe("the shared read of history", () => {
  test("gives git's own answers on tangled histories", async () => {
    let answeredWithoutGit = 0;
    for (let seed = 0; seed < SEEDS; seed++) {
      const random = new Random(`describe:${seed}`);
      const commits = tangledHistory(random, (index, place) => `${random.pick(["a", "b", "c"])}-v${index}.${place}`);
      const repo = importHistory(commits);
      const { git, calls } = watchedGit(repo);
      await git.describe({ match: ["first"] });
      for (const match of [["a-*"], ["b-v[0-9]*"], ["c-*", "a-v1*"], []]) {
        const rest = {
          annotatedOnly: [true],
          firstParent: [true],
          exclude: [["*.0"]],
          abbrev: [12],
          candidates: [1, 2],
        };
        const options = { match, ...random.options(0.2, rest) };
        const before = calls.length;
        // A repository's first question always goes to git.
        const expected = await watchedGit(repo).git.describe(options);
        expect(await git.describe(options), `seed ${seed}, ${JSON.stringify(options)}`).toEqual(expected);
        if (expected && !calls.slice(before).some((call) => call.startsWith("describe"))) answeredWithoutGit++;
      }
      for (const { name } of commits.flatMap(({ tags }) => tags).slice(-4)) {
        const expected = Number(repo.git("rev-list", "--count", `${name}..HEAD`));
        expect(await git.countSince(name), `seed ${seed}, ${name}`).toBe(expected);
      }
    }
    expect(answeredWithoutGit).toBeGreaterThan(SEEDS / 2);
  });

  test("answers fifty projects with six processes", async () => {
    const { git, calls } = watchedGit(importHistory(lineOf(600, (at) => [{ name: `p${at % 50}-v${at}`, date: at }])));
    const projects = Array.from({ length: 50 }, (_, index) => index);
    await git.describe();
    const described = await Promise.all(projects.map((index) => git.describe({ match: [`p${index}-v*`] })));
    const counts = await Promise.all(projects.map((index) => git.countSince(`p${index}-v${index}`)));
    expect(described.map(({ tag, distance }) => [tag, distance])).toEqual(
      projects.map((index) => [`p${index}-v${550 + index}`, 49 - index]),
    );
    expect(counts).toEqual(projects.map((index) => 599 - index));
    expect(calls).toHaveLength(6);
  });
});

describe("globs", () => {
  const names = ["v1.0", "V1", "va", "v-", "v]", "pkg/v2", "vé", "v1.0+x", "v!"];

  test("match what git's match", () => {
    const repo = importHistory(lineOf(1, () => names.map((name) => ({ name }))));
    const classes = ["v[0-9]*", "v[!0-9]", "v[^a]", "[vV]1*", "v[]]", "v[a-]", "v[z-a]", "v[\\]-a]", "v[0-9", "v[!]"];
    const named = ["v[[:digit:]]*", "v[[:alpha:][:punct:]]", "v[[:nothing:]]", "v[[:a]"];
    for (const glob of ["*", "v?", "v??", "*v*.*", "**/v2", "v1\\.0", "v1\\", "*+x", ...classes, ...named]) {
      const expected = repo.git("tag", "--list", glob).split("\n").filter(Boolean);
      expect(names.filter(tagMatcher({ match: [glob] })).sort(), glob).toEqual(expected.sort());
    }
  });

  test("have a limit", () => {
    expect(() => tagMatcher({ exclude: ["a".repeat(1001)] })).toThrow("longer than 1000");
  });

  test("do not backtrack", () => {
    expect(tagMatcher({ match: [`${"*a".repeat(60)}b`] })("a".repeat(250))).toBe(false);
  });
});
