import type { Problem } from "../errors.ts";

/** An error fails the step, a blocker makes the version unpublishable, and a warning only annotates. */
export type Level = "error" | "blocker" | "warning";

export interface Finding extends Problem {
  readonly id: string;
  readonly level: Level;
  /** False for the blockers that are normal on a branch push. */
  readonly annotate: boolean;
}

export function toFinding(id: string, level: Level, problem: Problem, annotate = level !== "blocker"): Finding {
  const { message, remedy, setting, file, line } = problem;
  return { id, level, message, remedy, setting, file, line, annotate };
}

/** The first few of a list that may be long. */
export function listSome(items: readonly string[], most = 10): string {
  const rest = items.length > most ? ` and ${items.length - most} more` : "";
  return items.slice(0, most).join(", ") + rest;
}
