import type { Problem } from "../../errors.ts";
import type { Edit } from "../../project/text.ts";
import type { Tag } from "./actions.ts";
import type { Versioned } from "./versions.ts";

/** One project's plan, before its actions are joined with the others'. */
export interface Draft {
  readonly project: Versioned;
  /** Those that change the version which the project's files hold. */
  readonly edits: readonly Edit[];
  readonly tag?: Tag | undefined;
  readonly tagRefusal?: string | undefined;
  readonly notes?: string | undefined;
  readonly changelogProblem?: Problem | undefined;
}

export function folderOf({ project }: Draft): string {
  return project.loaded.project.folder;
}

/** The notes of several projects as one text, each under its name and version. */
export function joinNotes(drafts: readonly Draft[], alwaysTitled: boolean): string {
  const sections = drafts.map(({ project: { inspection, versions }, notes = "" }) => {
    const title = `## ${[inspection.name, versions.release.spelling].filter(Boolean).join(" ")}`;
    return (alwaysTitled || drafts.length > 1 ? `${title}\n\n${notes}` : notes).trim();
  });
  return sections.join("\n\n");
}

/** Cuts a text at a line's end, for a place that GitHub limits. */
export function cutNotes(text: string, limit: number): string {
  if (text.length <= limit) return text;
  const cut = text.slice(0, limit);
  return `${cut.slice(0, cut.lastIndexOf("\n") + 1)}\nThe rest is too long to show here.`;
}
