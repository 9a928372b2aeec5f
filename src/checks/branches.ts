import type { Problem } from "../errors.ts";
import { lineLeft } from "../release/lines.ts";
import type { Facts } from "./facts.ts";

export function pullRequest({ placement }: Facts): Problem | undefined {
  if (!placement.isUnmerged) return undefined;
  return { message: "This run is for a pull request or a merge queue.", remedy: "Publish after the merge." };
}

export function offBranch({ placement, isIncrement, parsed, version }: Facts): Problem | undefined {
  const { releaseBranches, branch } = placement;
  if (releaseBranches && !releaseBranches.holdHead) {
    return {
      message: `This commit was not found on any of the release branches of origin (${releaseBranches.globs.join(", ")}).`,
      remedy: "Merge it into one of them and release from there, or add its branch to `release-branches`.",
    };
  }
  const line = isIncrement && parsed && branch !== undefined ? lineLeft(branch, parsed) : undefined;
  if (line === undefined) return undefined;
  return {
    message: `The increment gives ${version}, but the branch ${branch} is for releases of ${line}.`,
    remedy: "Give a smaller `increment`, such as patch, or release from another branch.",
  };
}

export function superseded({ isSuperseded, placement }: Facts): Problem | undefined {
  if (!isSuperseded) return undefined;
  return {
    message: `The branch ${placement.branch} has moved on from this commit, so no release commit was made.`,
    remedy: "Nothing is needed: the run for the newer commit releases these changes too.",
  };
}

export function editedPullRequest({ isPullRequestEdited }: Facts): Problem | undefined {
  if (!isPullRequestEdited) return undefined;
  return {
    message:
      "The branch of the release pull request has someone's own commits, so it was left as it is, without the newer changes.",
    remedy: "Delete its branch to have it made again, or bring its version and notes up to date and merge it.",
  };
}
