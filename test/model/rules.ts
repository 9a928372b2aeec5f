// What must hold after every run. It is worked out from the server's repository alone, without pyver's code.
import { expect } from "vitest";

export const BRANCHES = ["main", "0.9.x"];

/** From each tag's name to the id in its ref, and its commit. */
export function readTags(origin) {
  const lines = origin.git("for-each-ref", "--format=%(refname:strip=2) %(objectname) %(*objectname)", "refs/tags");
  const rows = lines
    .split("\n")
    .filter(Boolean)
    .map((line) => line.trim().split(" "));
  return new Map(rows.map(([name, id, commit = id]) => [name, { id, commit }]));
}

const numbersOf = (tag) => /(\d+)\.(\d+)\.(\d+)$/.exec(tag).slice(1).map(Number);

export function isBelow(a, b) {
  const difference = numbersOf(a).map((number, index) => number - numbersOf(b)[index]);
  return (difference.find(Boolean) ?? 0) < 0;
}

export function checkTags(origin, projects, before, after) {
  for (const [name, tag] of before) expect(after.get(name), `${name} has not moved`).toEqual(tag);
  for (const [name, { commit }] of after) {
    if (before.has(name)) continue;
    const project = projects.find(({ prefix }) => name.startsWith(prefix));
    const isOwn = (other) => other.startsWith(project.prefix) && other !== name;
    expect(origin.git("rev-list", "-1", commit, "--not", ...BRANCHES), `${name} is on merged code`).toBe("");
    const earlier = origin.git("tag", "--merged", commit).split("\n").filter(isOwn);
    expect(
      earlier.filter((other) => !isBelow(other, name)),
      `${name} is above the releases of its line`,
    ).toEqual([]);
    if (project.file) {
      const version = name.slice(project.prefix.length);
      expect(origin.git("show", `${commit}:${project.file}`), `${name} names its commit's version`).toContain(
        `= "${version}"`,
      );
    } else {
      // With a second tag on the commit, the tool might build the other's version.
      const beside = [...after].filter(([other, tag]) => isOwn(other) && tag.commit === commit);
      expect(beside, `${name} is its commit's only tag`).toEqual([]);
    }
  }
}

/** Every page is a tag's, and no tag has two. */
export function checkPages({ releases, openPulls }, everTagged) {
  const names = releases.map(({ tag_name }) => tag_name);
  expect(
    names.filter((name) => !everTagged.has(name)),
    "every release has had a tag",
  ).toEqual([]);
  expect(names, "no tag has two releases").toEqual([...new Set(names)]);
  const bases = openPulls.map(({ base }) => base.ref);
  expect(bases, "no branch has two release pull requests").toEqual([...new Set(bases)]);
}
