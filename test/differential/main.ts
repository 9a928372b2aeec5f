// Compares the built action with real build backends on generated projects.
import { mkdtempSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { runAction } from "../support/action.ts";
import { latestVirtualenv, pinnedVirtualenv } from "../support/oracle/virtualenv.ts";
import { Backends } from "../support/oracle.ts";
import { Repo } from "../support/repo.ts";
import type { Generator, Generators } from "./generator.ts";
import { Random } from "./random.ts";
import { isFailure, judge, VERDICTS, type Verdict } from "./verdict.ts";

const USAGE = `npm run differential -- [--tool NAME]... [--count N] [--seed S] [--latest] [--keep]
  --tool    only this tool
  --count   projects for each tool (20)
  --seed    the first project's seed; the next has S + 1 (1)
  --latest  compare with the tools' newest releases instead of the pinned ones
  --keep    leave the projects on disk`;

function stop(message) {
  console.error(`${message}\n\n${USAGE}`);
  process.exit(2);
}

function readOptions() {
  const options = {
    tool: { type: "string", multiple: true },
    count: { type: "string", default: "20" },
    seed: { type: "string", default: "1" },
    latest: { type: "boolean" },
    keep: { type: "boolean" },
  };
  try {
    const { values } = parseArgs({ options });
    if (!/^[1-9]\d*$/.test(values.count) || !/^\d+$/.test(values.seed)) stop("--count and --seed take whole numbers.");
    return { ...values, count: Number(values.count), seed: Number(values.seed) };
  } catch (error) {
    return stop(error.message);
  }
}

async function loadGenerators(): Promise<Generators> {
  const files = readdirSync(path.join(import.meta.dirname, "generators")).filter((file) => file.endsWith(".ts"));
  const modules = await Promise.all(files.sort().map((file) => import(`./generators/${file}`)));
  return Object.assign({}, ...modules.map((module) => module.default));
}

async function runCase(tool: string, generate: Generator, seed: number): Promise<Verdict> {
  const scratch = realpathSync.native(mkdtempSync(path.join(tmpdir(), "pyver-differential-")));
  try {
    const repo = new Repo(path.join(scratch, "project"));
    const { folder = ".", env = {}, mayRefuse } = generate(new Random(`${tool}:${seed}`), repo) ?? {};
    // Ours goes first, because a build writes in the work tree.
    const ours = await runAction(repo, { path: folder }, env, scratch);
    const theirs = await backends.version(repo.path(folder), env);
    const verdict = judge(ours, theirs, mayRefuse);
    if (isFailure(verdict) || options.keep) {
      console.log(`${verdict}: ${replayCommand(tool, seed)}`);
      console.log(`  backend: ${theirs.version ?? lastLines(theirs.error, 3)}`);
      console.log(`  ours:    ${verdict === "equal" ? ours.outputs.version : describeRun(ours)}`);
      if (Object.keys(env).length > 0) console.log(`  env:     ${JSON.stringify(env)}`);
      if (options.keep) console.log(`  kept in: ${repo.path(folder)}`);
    }
    return verdict;
  } catch (error) {
    throw new Error(`This case could not be run: ${replayCommand(tool, seed)}`, { cause: error });
  } finally {
    if (!options.keep) rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  }
}

function replayCommand(tool, seed) {
  return `npm run differential -- --tool ${tool} --seed ${seed} --count 1 --keep${options.latest ? " --latest" : ""}`;
}

function describeRun({ outputs, log }) {
  return `${outputs.version || "no version"}; ${lastLines(log, 4)}`;
}

function lastLines(text, count) {
  return text.trim().split("\n").slice(-count).join("\n           ");
}

const options = readOptions();
const generators = await loadGenerators();
const tools = options.tool ?? Object.keys(generators);
const unknown = tools.find((tool) => !Object.hasOwn(generators, tool));
if (unknown) stop(`There is no generator for ${unknown}. The tools are: ${Object.keys(generators).join(", ")}.`);

using backends = new Backends(options.latest ? latestVirtualenv() : pinnedVirtualenv());
const counts = {};
for (const tool of tools) {
  counts[tool] = Object.fromEntries(VERDICTS.map((verdict) => [verdict, 0]));
  for (let seed = options.seed; seed < options.seed + options.count; seed++) {
    const verdict = await runCase(tool, generators[tool], seed);
    counts[tool][verdict]++;
    if (isFailure(verdict)) process.exitCode = 1;
  }
}
console.table(counts);
