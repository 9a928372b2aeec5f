import { OtherRepo } from "../support/other-vcs.ts";
import type { Repo } from "../support/repo.ts";
import type { HistoryOptions } from "./history.ts";
import type { Random } from "./random.ts";

/** Turns the folder into a Mercurial repository with a random past and present. */
export function randomMercurialHistory(random: Random, repo: Repo, { files, tagName }: HistoryOptions) {
  const hg = new OtherRepo("mercurial", repo).commit({ "docs/0.txt": "A note.\n", ...files });
  for (let step = random.integer(0, 4); step > 0; step--) {
    if (random.chance(0.15)) hg.run("branch", "--force", random.pick(["stable", "feature_x"]));
    // Mercurial refuses a tag that could be a revision's number.
    const names = [tagName(), ...(random.chance(0.2) ? [random.pick(["latest", tagName()])] : [])];
    const tags = new Set(names.filter((name) => !/^\d+$/.test(name)));
    if (tags.size > 0 && random.chance(0.55)) hg.run("tag", "--force", ...tags);
    else hg.commit({ [`docs/${step}.txt`]: "A note.\n" });
  }
  if (random.chance(0.2)) hg.run("update", "--clean", "--rev", "first(p1(.) or .)");
  if (random.chance(0.2)) repo.write({ "docs/0.txt": "An edit.\n" });
}
