import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { NO_HOOKS } from "./local-tag.ts";
import type { GitRepository } from "./repository.ts";

/** A tag that `create-tag: local` made for one job's build, and that is not public. */
export interface OwnTag {
  readonly name: string;
  /** What its ref holds. */
  readonly id: string;
  readonly commit: string;
  /** Empty when the job is not known. */
  readonly job: string;
}

/** One line for each tag. It lies in the git directory, so that it lasts as long as the tags do. */
function recordOf(git: GitRepository): string {
  return path.join(git.command.commonFolder(), "pyver-local-tags");
}

export function ownTags(git: GitRepository): OwnTag[] {
  const text = existsSync(recordOf(git)) ? readFileSync(recordOf(git), "utf8") : "";
  return [...text.matchAll(/^(\S+) (\w+) (\w+) (.*)$/gm)].map(([, name = "", id = "", commit = "", job = ""]) => ({
    name,
    id,
    commit,
    job,
  }));
}

export function recordOwnTags(git: GitRepository, tags: readonly OwnTag[]): void {
  if (tags.length === 0) rmSync(recordOf(git), { force: true });
  else
    writeFileSync(recordOf(git), tags.map(({ name, id, commit, job }) => `${name} ${id} ${commit} ${job}\n`).join(""));
}

/** Removes the tags from the checkout, apart from any that something else has replaced since. */
export async function dropOwnTags(git: GitRepository, tags: readonly OwnTag[]): Promise<void> {
  for (const { name, id } of tags)
    await git.command.attempt(["update-ref", "-d", `refs/tags/${name}`, id], { config: NO_HOOKS });
  recordOwnTags(
    git,
    ownTags(git).filter(({ name }) => !tags.some((tag) => tag.name === name)),
  );
  git.forget();
}
