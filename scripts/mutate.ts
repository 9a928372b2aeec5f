/** Mutation testing of the code that decides and makes a release. docs/testing.md describes it. */
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { makeMutants } from "./mutate/mutants.ts";
import { tryMutants } from "./mutate/pool.ts";
import { listedIn, printFate, printTotals } from "./mutate/report.ts";
import { REQUIRED_PERCENT, sourceFiles } from "./mutate/scope.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { workers: { type: "string", default: "2" }, again: { type: "string" } },
});
const workers = Number(values.workers);
const files = sourceFiles().filter(
  (file) => positionals.length === 0 || positionals.some((part) => file.includes(part)),
);
if (files.length === 0 || !Number.isInteger(workers) || workers < 1) {
  console.error("Usage: npm run mutate -- [--workers N] [--again OUTPUT] [part of a mutated file's path ...]");
  process.exit(2);
}

const { sources, mutants: all, messageCount } = await makeMutants(files);
const mutants = values.again ? listedIn(readFileSync(values.again, "utf8"), all) : all;
console.log(`${mutants.length} mutants in ${files.length} files, without ${messageCount} of message texts.`);
const percent = printTotals(mutants, await tryMutants(sources, mutants, workers, printFate));
console.log(`It took ${Math.round(process.uptime())} s.`);
if (!values.again && percent < REQUIRED_PERCENT) {
  console.error(`Fewer than ${REQUIRED_PERCENT}% of the mutants were killed.`);
  process.exitCode = 1;
}
