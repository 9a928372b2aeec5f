import { ConfigurationError } from "../../../errors.ts";
import { isInside } from "../../../project/checkout.ts";
import type { GitRepository } from "../../../vcs/git/repository.ts";
import { linesOf } from "../../../vcs/program.ts";
import type { Settings } from "./settings.ts";

/**
 * Changed and untracked paths as gitversioned sees them. It keeps git's quotes, and joins paths from the repository's
 * root to the project's folder, so in a subfolder `dirty_ignore` misses what it names.
 */
export async function dirtyPaths(git: GitRepository | undefined, { project }: Settings): Promise<string[]> {
  const lines = git ? linesOf(await git.query(["status", "--porcelain"])) : [];
  return lines.map((line) => project.resolve(line.slice(3).split(" -> ").at(-1) ?? ""));
}

export function withoutIgnored(paths: readonly string[], settings: Settings): string[] {
  if (paths.length === 0) return [];
  const { texts, lists } = settings;
  const outputs = settings.overrides().flatMap((override) => override.string("output") ?? []);
  const names = [texts.output, texts.version_source_file, ...lists.dirty_ignore, ...outputs];
  const ignored = names.flatMap((name) => locate(settings, name) ?? []);
  return paths.filter((each) => !ignored.some((folder) => isInside(folder, each)));
}

/** Only a path that exists is ignored, so a deleted file is always a change. */
function locate(settings: Settings, name: string): string | undefined {
  try {
    return settings.existing(name, "dirty_ignore");
  } catch (error) {
    // Such as a linked .venv. Nothing is read from it, so it need not be refused.
    if (error instanceof ConfigurationError) return settings.project.resolve(name);
    throw error;
  }
}
