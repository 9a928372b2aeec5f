import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { isInside } from "../../project/checkout.ts";
import type { GitRepository } from "./repository.ts";

/** Lines of a checksum and a file's name. It lies in the git directory, so that it lasts as long as the checkout. */
function recordOf(git: GitRepository): string {
  return path.join(git.command.commonFolder(), "pyver-written");
}

/** Notes what `write` put in files, so that a later step can tell those changes from anyone else's. */
export async function recordOwnWrites(git: GitRepository, files: readonly string[]): Promise<void> {
  if (files.length === 0) return;
  const all = new Set([...(await ownWrites(git)), ...files.filter((file) => isInside(git.root, file))]);
  const lines = await Promise.all([...all].map((file) => entryOf(git, file)));
  try {
    writeFileSync(recordOf(git), lines.map((line) => `${line}\n`).join(""));
  } catch {
    // Without the record the files only count as dirty, which is safe.
  }
}

/** The absolute paths of the files that still hold what `write` put in them. */
export async function ownWrites(git: GitRepository): Promise<string[]> {
  const lines = existsSync(recordOf(git)) ? readFileSync(recordOf(git), "utf8").split("\n").filter(Boolean) : [];
  const intact: string[] = [];
  for (const line of lines) {
    const file = path.join(git.root, line.slice(line.indexOf(" ") + 1));
    if (isInside(git.root, file) && existsSync(file) && (await entryOf(git, file)) === line) intact.push(file);
  }
  return intact;
}

async function entryOf(git: GitRepository, file: string): Promise<string> {
  const digest = Buffer.from(await crypto.subtle.digest("SHA-256", readFileSync(file)));
  return `${digest.toString("hex")} ${path.relative(git.root, file)}`;
}
