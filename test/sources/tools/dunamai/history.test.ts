import { describe, expect, test } from "vitest";
import { tags } from "../../../../src/sources/tools/dunamai/index.ts";
import { Repositories } from "../../../../src/vcs/repositories.ts";
import { Random } from "../../../differential/random.ts";
import { scaled } from "../../../support/fuzz.ts";
import { importHistory, lineOf, tangledHistory, watchedGit } from "../../../support/git-history.ts";
import { askPython } from "../../../support/oracle.ts";
import { isMissing, OTHER_KINDS, OtherRepo } from "../../../support/other-vcs.ts";
import { cleanEnv } from "../../../support/repo.ts";
import { sourceContext } from "../../../support/source.ts";

const SEEDS = scaled(15);
const FORMAT = "{base} {stage} {revision} {tagged_metadata} {distance} {commit} {dirty} {branch} {timestamp}";

const DUNAMAI = `
from pathlib import Path
from dunamai import Version
def answer(question):
    options = {key.replace("-", "_"): value for key, value in question["options"].items()}
    return Version.from_any_vcs(path=Path(question["root"]), **options).serialize(format=${JSON.stringify(FORMAT)})
`;

async function expectSameAsDunamai(cases, env = {}) {
  const questions = cases.map(({ repo, options }) => ({ root: repo.root, options }));
  const replies = askPython(DUNAMAI, questions, { env });
  for (const [index, { repo, options, name }] of cases.entries()) {
    const context = sourceContext(repo, { env, options: { ...options, format: FORMAT } });
    const ours = await tags.read(context).catch((error) => (error.remedy ? {} : Promise.reject(error)));
    expect(ours.version, `${name}, ${JSON.stringify(options)}`).toBe(replies[index].value);
  }
}

function watched(repo) {
  const { git, calls } = watchedGit(repo);
  const repositories = new Repositories(cleanEnv()).replacing(git);
  return { calls, read: (options) => tags.read(sourceContext(repo, { repositories, options })) };
}

describe("Git", () => {
  test("the short walk picks dunamai's tag on tangled histories", async () => {
    const cases = Array.from({ length: SEEDS }, (_, seed) => {
      const random = new Random(`dunamai:${seed}`);
      const suffixes = random.pick([[""], ["", ".0", "rc1", "-rc.1", ".dev2", "+d3.gabc", "+dirty", "nightly"]]);
      const used = new Set();
      const tagName = (index, place) => {
        const name = `${random.pick(["v", "v", "v", "a-v"])}${random.integer(0, 12)}${random.pick(suffixes)}`;
        return used.size < used.add(name).size ? name : `v0.${index}.${place}`;
      };
      const repo = importHistory(tangledHistory(random, tagName));
      const variants = [{}, { "pattern-prefix": "a-", strict: true }, { "highest-tag": true }, { "latest-tag": true }];
      return variants.map((options) => ({ repo, options, name: `seed ${seed}` }));
    });
    await expectSameAsDunamai(cases.flat());
  });

  test.each([{}, { "highest-tag": true }, { "latest-tag": true }])("%j reads 100 of 2,000 commits", async (options) => {
    const commits = lineOf(2000, (at) => (at % 20 === 10 ? [{ name: `v1.${at}`, date: at }] : []));
    for (const commit of commits.slice(5).filter((_, at) => at % 7 === 0)) commit.parents.push(commit.date - 4);
    const { calls, read } = watched(importHistory(commits));
    expect((await read(options)).state).toMatchObject({ tag: "v1.1990", distance: 9 });
    expect(calls.map((call) => call.split(" ", 2).join(" ")).sort()).toEqual([
      "log --max-count=100",
      "show-ref --tags",
      "status --porcelain=v2",
    ]);
  });

  test("fifty projects share four processes", async () => {
    const { calls, read } = watched(
      importHistory(lineOf(900, (at) => (at % 6 ? [] : [{ name: `p${(at / 6) % 50}-v${at}` }]))),
    );
    const projects = Array.from({ length: 50 }, (_, index) => index);
    const readings = await Promise.all(projects.map((index) => read({ "pattern-prefix": `p${index}-` })));
    expect(readings.map(({ state }) => state.distance)).toEqual(projects.map((index) => 299 - index * 6));
    expect(calls).toHaveLength(4);
  });
});

for (const kind of OTHER_KINDS) {
  test.skipIf(isMissing(kind))(`${kind} is read as dunamai reads it`, async () => {
    const copy = new OtherRepo(kind).commit({ "a.txt": "a\n" }).tag("v1.2.0rc1").commit({ "b.txt": "b\n" });
    const repo = copy.tag("nightly").commit({ "c.txt": "c\n" }).files.write({ "untracked.txt": "" });
    await expectSameAsDunamai([{ repo, options: {}, name: kind }], copy.env);
    const { state } = await tags.read(sourceContext(repo, { env: copy.env }));
    expect(state).toMatchObject({ tag: "v1.2.0rc1", dirty: true });
  });
}
