import { execFileSync } from "node:child_process";
import { GitCommand } from "../../src/vcs/git/command.ts";
import { GitRepository } from "../../src/vcs/git/repository.ts";
import { cleanEnv, Repo } from "./repo.ts";

/**
 * A repository made by one process from a list of `{ parents, date, tags }`, oldest first. Parents are indexes in
 * the list, the last commit is HEAD, and a tag is `{ name, date }`, annotated when it has a date.
 */
export function importHistory(commits, repo = new Repo()) {
  const person = (date) => `Test <test@example.invalid> ${1_600_000_000 + date} +0000`;
  const stream = commits.flatMap(({ parents, date, tags = [] }, index) => [
    `reset refs/heads/main\ncommit refs/heads/main\nmark :${index + 1}\ncommitter ${person(date)}`,
    `data <<END\nChange ${index}\nEND`,
    ...parents.map((parent, place) => `${place === 0 ? "from" : "merge"} :${parent + 1}`),
    "M 644 inline note.txt\ndata <<END\nA note.\nEND\n",
    ...tags.map((tag) =>
      tag.date === undefined
        ? `reset refs/tags/${tag.name}\nfrom :${index + 1}\n`
        : `tag ${tag.name}\nfrom :${index + 1}\ntagger ${person(tag.date)}\ndata 0\n`,
    ),
  ]);
  repo.git("init", "-q", "-b", "main");
  execFileSync("git", ["fast-import", "--quiet"], { cwd: repo.root, env: cleanEnv(), input: stream.join("\n") });
  repo.git("reset", "-q", "--hard");
  return repo;
}

/** A straight line of commits, each with the tags that `tagsAt` gives for its index. */
export function lineOf(count, tagsAt) {
  return Array.from({ length: count }, (_, at) => ({ parents: at ? [at - 1] : [], date: at, tags: tagsAt(at) }));
}

/** Merges, second roots, abandoned branches, and clocks that are right, coarse or wrong. */
export function tangledHistory(random, tagName) {
  const clock = random.pick([
    (index) => index * 10,
    (index) => index * 10,
    (index) => Math.floor(index / 4),
    (index) => index * 10 - (random.chance(0.05) ? random.integer(0, 400) : 0),
  ]);
  const [reach, density] = [random.pick([2, 4, 30]), random.pick([0.02, 0.1, 0.4])];
  return Array.from({ length: random.pick([8, 40, 260]) }, (_, index) => {
    const count = index === 0 || random.chance(0.005) ? 0 : random.pick([1, 1, 1, 2, 2, 3]);
    const parents = new Set(Array.from({ length: count }, () => Math.max(0, index - random.integer(1, reach))));
    const tags = [];
    for (let more = random.chance(density); more; more = random.chance(0.3)) {
      tags.push({ name: tagName(index, tags.length), date: random.maybe(0.5, [0, index * 10, 5000]) });
    }
    return { parents: [...parents], date: clock(index), tags };
  });
}

/** A GitRepository that lists the processes that it starts in `calls`. */
export function watchedGit(repo, env = {}) {
  const calls = [];
  class Watched extends GitCommand {
    attempt(args, options) {
      calls.push(args.join(" "));
      return super.attempt(args, options);
    }
  }
  return { git: new GitRepository(new Watched(repo.root, cleanEnv(env), false)), calls };
}
