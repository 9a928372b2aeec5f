import type { Problem } from "../errors.ts";
import type { Awaitable } from "../sources/shared/history/state.ts";
import type { Facts } from "./facts.ts";
import { type Finding, type Level, toFinding } from "./finding.ts";

const LEVELS: readonly Level[] = ["error", "blocker", "warning"];

export interface Check {
  readonly level: Level;
  /** For a blocker that is never normal. */
  readonly annotate?: true;
  run(facts: Facts): Awaitable<Problem | readonly Problem[] | undefined>;
}

/** The findings, gravest first. The warnings that `block` names are blockers. */
export async function runChecks(
  checks: ReadonlyMap<string, Check>,
  facts: Facts,
  block: readonly string[],
): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const [id, { level, annotate, run }] of checks) {
    const problems = [(await run(facts)) ?? []].flat();
    const isRaised = level === "warning" && block.includes(id);
    for (const problem of problems) {
      const finding = toFinding(id, level, problem, annotate);
      findings.push(
        isRaised
          ? { ...finding, level: "blocker", message: `${finding.message} \`block\` makes this a blocker.` }
          : finding,
      );
    }
  }
  return findings.sort((a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level));
}
