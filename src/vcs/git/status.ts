export const STATUS_ARGS = ["status", "--porcelain=v2", "--branch", "--no-ahead-behind", "--no-renames", "-z"];

export interface Status {
  commit: string | undefined;
  branch: string | undefined;
  /** What makes `git describe --dirty` say so. */
  changed: string[];
  untracked: string[];
  /** `git status --porcelain` would print nothing. */
  isEmpty: boolean;
}

// A file that was added and then deleted, and a submodule with nothing new but untracked files.
const SAME_AS_HEAD = /^1 (AD |\.M S\.\.U )/;

export function parseStatus(output: string): Status {
  const status: Status = { commit: undefined, branch: undefined, changed: [], untracked: [], isEmpty: true };
  for (const entry of output.split("\0").filter(Boolean)) {
    const [kind, key, value] = entry.split(" ", 3);
    const after = (fields: number): string => entry.split(" ").slice(fields).join(" ");
    if (kind !== "#") status.isEmpty = false;
    if (kind === "#" && key === "branch.oid" && value !== "(initial)") status.commit = value;
    else if (kind === "#" && key === "branch.head" && value !== "(detached)") status.branch = value;
    else if (kind === "1" && !SAME_AS_HEAD.test(entry)) status.changed.push(after(8));
    else if (kind === "u") status.changed.push(after(10));
    else if (kind === "?") status.untracked.push(after(1));
  }
  return status;
}
