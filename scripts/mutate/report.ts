import type { Mutant } from "./mutants.ts";
import type { Fate } from "./pool.ts";

/** Prints a mutant unless a failing test killed it. */
export function printFate(mutant: Mutant, fate: Fate): void {
  if (fate !== "killed") console.log(`${mutant.file}:${mutant.line} ${fate}: ${changeOf(mutant)}`);
}

/** The mutants that an earlier run's output lists. Their lines may have moved since. */
export function listedIn(output: string, mutants: readonly Mutant[]): Mutant[] {
  const listed = new Set(output.split(/\r?\n/).map((line) => line.replace(/:\d+ \w+:/, "")));
  return mutants.filter((mutant) => listed.has(`${mutant.file} ${changeOf(mutant)}`));
}

/** Prints the totals for each folder, and gives the percentage of all mutants that were killed. */
export function printTotals(mutants: readonly Mutant[], fates: ReadonlyMap<Mutant, Fate>): number {
  const totalOf = (some: readonly Mutant[]): { mutants: number; killed: number; percent: number } => {
    const killed = some.filter((mutant) => ["killed", "hung"].includes(fates.get(mutant) ?? "")).length;
    return { mutants: some.length, killed, percent: Math.floor((1000 * killed) / some.length) / 10 };
  };
  const byFolder = Map.groupBy(mutants, ({ file }) => file.replace(/\/[^/]+$/, ""));
  const all = totalOf(mutants);
  console.table({ ...Object.fromEntries([...byFolder].map(([folder, some]) => [folder, totalOf(some)])), all });
  return all.percent;
}

function changeOf({ original, replacement }: Mutant): string {
  return `${oneLine(original)}  =>  ${oneLine(replacement)}`;
}

function oneLine(code: string): string {
  const line = code.replace(/\s+/g, " ");
  return line.length > 90 ? `${line.slice(0, 90)}...` : line;
}
