/** Mutation testing of the code that decides and makes a release. docs/testing.md describes it. */
import { parseArgs } from "node:util";
import { makeMutants } from "./mutate/mutants.ts";
import { tryMutants } from "./mutate/pool.ts";
import { printReport } from "./mutate/report.ts";
import { REQUIRED_PERCENT, sourceFiles } from "./mutate/scope.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { workers: { type: "string", default: "2" } },
});
const workers = Number(values.workers);
const files = sourceFiles().filter(
  (file) => positionals.length === 0 || positionals.some((part) => file.includes(part)),
);
if (files.length === 0 || !Number.isInteger(workers) || workers < 1) {
  console.error("Usage: npm run mutate -- [--workers N] [part of a mutated file's path ...]");
  process.exit(2);
}

const { sources, mutants, messageCount } = await makeMutants(files);
console.log(`${mutants.length} mutants in ${files.length} files, without ${messageCount} of message texts.`);
const percent = printReport(mutants, await tryMutants(sources, mutants, workers));
console.log(`It took ${Math.round(process.uptime())} s.`);
if (percent < REQUIRED_PERCENT) {
  console.error(`Fewer than ${REQUIRED_PERCENT}% of the mutants were killed.`);
  process.exitCode = 1;
}
