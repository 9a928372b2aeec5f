import type { Mutant } from "./mutants.ts";
import type { Fate } from "./pool.ts";

/** Prints each mutant that was not killed by a failing test, and the totals. Gives the percentage that was caught. */
export function printReport(mutants: readonly Mutant[], fates: ReadonlyMap<Mutant, Fate>): number {
  for (const mutant of mutants) {
    const { file, line, original, replacement } = mutant;
    const fate = fates.get(mutant);
    if (fate !== "killed") console.log(`${file}:${line} ${fate}: ${oneLine(original)}  =>  ${oneLine(replacement)}`);
  }
  const totalOf = (some: readonly Mutant[]): { mutants: number; killed: number; percent: number } => {
    const killed = some.filter((mutant) => ["killed", "hung"].includes(fates.get(mutant) ?? "")).length;
    return { mutants: some.length, killed, percent: Math.floor((1000 * killed) / some.length) / 10 };
  };
  const byFolder = Map.groupBy(mutants, ({ file }) => file.replace(/\/[^/]+$/, ""));
  const all = totalOf(mutants);
  console.table({ ...Object.fromEntries([...byFolder].map(([folder, some]) => [folder, totalOf(some)])), all });
  return all.percent;
}

function oneLine(code: string): string {
  const line = code.replace(/\s+/g, " ");
  return line.length > 90 ? `${line.slice(0, 90)}...` : line;
}
