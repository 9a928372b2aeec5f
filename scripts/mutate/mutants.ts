import { readFileSync } from "node:fs";
import path from "node:path";
import { Instrumenter } from "@stryker-mutator/instrumenter";
import { ROOT } from "./scope.ts";

export interface Mutant {
  readonly id: string;
  readonly file: string;
  readonly line: number;
  readonly original: string;
  readonly replacement: string;
}

/** From a file's name to its code, which holds all its mutants behind switches. */
export type Sources = Record<string, string>;

const SILENT = { debug() {}, info() {}, warn: console.warn, isDebugEnabled: () => false };

/** A string with a word beside a space. */
const MESSAGE = /[a-z]{2} | [a-z]{2}/i;

export async function makeMutants(
  files: readonly string[],
): Promise<{ sources: Sources; mutants: Mutant[]; messageCount: number }> {
  const texts = new Map(files.map((file) => [file, readFileSync(path.join(ROOT, file), "utf8")]));
  const made = await new Instrumenter(SILENT).instrument(
    [...texts].map(([name, content]) => ({ name, content, mutate: true })),
    { plugins: null, excludedMutations: [], ignorers: [] },
  );
  const mutants = made.mutants.flatMap(({ id, fileName, location: { start, end }, mutatorName, replacement }) => {
    const lines = (texts.get(fileName) ?? "").split("\n").slice(start.line, end.line + 1);
    const after = (lines.at(-1) ?? "").length - end.column;
    const original = lines.join("\n").slice(start.column, -after || undefined);
    const isMessage = mutatorName === "StringLiteral" && MESSAGE.test(original);
    return isMessage ? [] : { id, file: fileName, line: start.line + 1, original, replacement };
  });
  const sources = Object.fromEntries(made.files.map(({ name, content }) => [name, content]));
  return { sources, mutants, messageCount: made.mutants.length - mutants.length };
}
