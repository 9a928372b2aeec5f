import path from "node:path";
import { describe, expect, test } from "vitest";
import { gitDataFilter } from "../../src/backend/git-copy.ts";

describe.each([
  ["Linux", path.posix, "/a/.git", "/a/.git"],
  ["Windows", path.win32, "D:\\a\\.git", "D:\\a\\.git"],
  ["Windows with Node 20", path.win32, "D:\\a\\.git", "\\\\?\\D:\\a\\.git"],
  ["a Windows share with Node 20", path.win32, "\\\\host\\share\\.git", "\\\\?\\UNC\\host\\share\\.git"],
])("on %s", (_name, paths, common, asked) => {
  test("settings, hooks, objects and other work trees are not copied", () => {
    const isCopied = gitDataFilter({ common, own: paths.join(common, "worktrees", "ours") }, paths);
    const kept = ["HEAD", "refs/heads/config", "worktrees", "worktrees/ours", "worktrees/ours/index"];
    const left = ["config", "hooks", "objects", "worktrees/theirs", "worktrees/ours/config.worktree", "daemon.ipc"];
    expect([...kept, ...left].filter((name) => isCopied(paths.join(asked, name)))).toEqual(kept);
  });
});
