import { execFileSync } from "node:child_process";
import { readdirSync, rmSync } from "node:fs";
import type { Repo } from "../support/repo.ts";
import type { Random } from "./random.ts";

const JUNK_TAGS = ["latest", "nightly", "docs-update", "snapshot-2026-07-22", "other-v9.9.9", "deploy/prod", "v1"];
const BRANCHES = ["develop", "feature/new-thing", "release/1.2", "1.x", "fix_42", "master"];

/** The probability of each feature; 0 turns one off. */
const CHANCES = {
  /** For each commit. */
  tag: 0.4,
  /** For each tag: that another follows on the same commit, that it is annotated, that it is no version. */
  extraTag: 0.2,
  annotated: 0.5,
  junkTag: 0.12,
  /** For each step: a side branch, and that it is merged. */
  side: 0.25,
  merge: 0.75,
  /** For the final state. */
  branch: 0.25,
  detached: 0.15,
  dirty: 0.2,
  untracked: 0.15,
  /** That only the files of `git archive` are left. */
  archive: 0,
};

export interface HistoryOptions {
  /** The first commit. */
  readonly files: Record<string, string | Uint8Array>;
  /** The name of a version tag; `v` and a random version by default. */
  readonly tagName?: () => string;
  readonly chances?: Partial<typeof CHANCES>;
}

/** Turns the folder into a Git repository with a random past and present. */
export function randomHistory(random: Random, repo: Repo, options: HistoryOptions) {
  const { files, tagName = () => `v${random.version()}` } = options;
  const chances = { ...CHANCES, ...options.chances };
  const happens = (feature) => random.chance(chances[feature]);
  const tags = new Set();
  let commits = 0;

  const addTags = () => {
    for (let more = happens("tag"); more; more = happens("extraTag")) {
      const name = happens("junkTag") ? random.pick(JUNK_TAGS) : tagName();
      if (!tags.has(name)) repo.tag(name, happens("annotated") ? `Release ${name}` : undefined);
      tags.add(name);
    }
  };
  const commit = () => {
    repo.commit(`Change ${++commits}`, { [`docs/${commits}.txt`]: "A note.\n" });
    addTags();
  };
  const sideBranch = (name) => {
    repo.git("checkout", "-q", "-b", name);
    for (let left = random.integer(1, 3); left > 0; left--) commit();
    repo.git("checkout", "-q", "main");
    if (random.chance(0.6)) commit();
    if (!happens("merge")) return;
    repo.git("merge", "-q", "--no-ff", "-m", `Merge ${name}`, name);
    addTags();
  };

  repo.git("init", "-q", "-b", "main");
  repo.commit("Start", { "docs/0.txt": "A note.\n", ...files });
  addTags();
  for (let step = random.integer(0, 5); step > 0; step--) {
    if (happens("side")) sideBranch(`side-${step}`);
    else commit();
  }
  if (happens("branch")) {
    repo.git("checkout", "-q", "-b", random.pick(BRANCHES));
    if (random.chance(0.5)) commit();
  }
  if (happens("detached")) {
    repo.git("checkout", "-q", "--detach", random.pick(repo.git("rev-list", "-3", "HEAD").split("\n")));
  }
  const state = { archive: happens("archive"), dirty: happens("dirty"), untracked: happens("untracked") };
  if (state.archive) keepOnlyArchive(repo);
  if (state.dirty) repo.write({ "docs/0.txt": "An edit.\n" });
  if (state.dirty && !state.archive && random.chance(0.3)) repo.git("add", "docs/0.txt");
  if (state.untracked) repo.write({ "untracked.txt": "New.\n" });
  return { tags: [...tags], ...state };
}

/** Replaces a repository with what `git archive` exports from HEAD. */
export function keepOnlyArchive(repo: Repo) {
  const archive = "export.tar";
  repo.git("archive", "-o", archive, "HEAD");
  for (const name of readdirSync(repo.root)) if (name !== archive) rmSync(repo.path(name), { recursive: true });
  execFileSync("tar", ["-xf", archive], { cwd: repo.root });
  rmSync(repo.path(archive));
}
