import type { Problem } from "../errors.js";
/** An error fails the step, a blocker makes the version unpublishable, and a warning only annotates. */
export type Level = "error" | "blocker" | "warning";
export interface Finding extends Problem {
    readonly id: string;
    readonly level: Level;
    /** False for the blockers that are normal on a branch push. */
    readonly annotate: boolean;
}
export declare function toFinding(id: string, level: Level, problem: Problem, annotate?: boolean): Finding;
/** The first few of a list that may be long. */
export declare function listSome(items: readonly string[], most?: number): string;
