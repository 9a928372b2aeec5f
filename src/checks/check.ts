import type { Problem } from "../errors.ts";
import type { Awaitable } from "../sources/shared/history/state.ts";
import type { Facts } from "./facts.ts";
import { type Finding, type Level, toFinding } from "./finding.ts";

export interface Check {
  readonly level: Level;
  /** For a blocker that is never normal. */
  readonly annotate?: true;
  run(facts: Facts): Awaitable<Problem | readonly Problem[] | undefined>;
}

export async function runChecks(checks: ReadonlyMap<string, Check>, facts: Facts): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const [id, { level, annotate, run }] of checks) {
    const problems = [(await run(facts)) ?? []].flat();
    findings.push(...problems.map((problem) => toFinding(id, level, problem, annotate)));
  }
  return findings;
}
