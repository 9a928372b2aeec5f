import { existsSync } from "node:fs";
import path from "node:path";
import type { GitRepository } from "./repository.ts";

/** The absolute paths of the tracked files that a sparse checkout has left out. */
export async function leftOutFiles(git: GitRepository): Promise<string[]> {
  const isSparse = (await git.tryQuery(["config", "--bool", "core.sparseCheckout"])).stdout.trim() === "true";
  if (!isSparse) return [];
  const entries = (await git.query(["ls-files", "-z", "-t"])).split("\0");
  return entries
    .flatMap((entry) => (entry.startsWith("S ") ? path.join(git.root, entry.slice(2)) : []))
    .filter((file) => !existsSync(file));
}
