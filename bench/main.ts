// Whole-process times of the action beside the Python tools. `npm run bench -- --only 1,000 --rounds 41`
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { formatVersion, parseVersion } from "../src/version/pep440.ts";
import { PROJECT_ROOT } from "../test/support/action.ts";
import { oracleProgram, oraclePython } from "../test/support/oracle.ts";
import { cleanEnv } from "../test/support/repo.ts";
import { peakMemory, race } from "./measure.ts";
import { taggedRepository, workspaceRepository } from "./repositories.ts";

const { values: flags } = parseArgs({
  options: { only: { type: "string", default: "" }, rounds: { type: "string", default: "31" } },
});
const scratch = mkdtempSync(path.join(tmpdir(), "pyver-bench-"));

const RIVALS = {
  dunamai: ["dunamai from git", oracleProgram("dunamai"), "from", "git"],
  "setuptools-scm": ["python -m setuptools_scm", oraclePython(), "-m", "setuptools_scm"],
  versioningit: ["versioningit", oracleProgram("versioningit")],
};

/** The most that the action may take, as a multiple of each rival's time. */
const TARGETS = {
  1000: { dunamai: 0.65, "setuptools-scm": 0.65, versioningit: 0.9 },
  10000: {},
  100000: { dunamai: 1 / 6, "setuptools-scm": 1, versioningit: 1 },
};

/** As a runner starts it, with every default check, the outputs and the summary. */
function action(repo, inputs) {
  const env = cleanEnv({ GITHUB_ACTIONS: "true", GITHUB_WORKSPACE: repo.root, ...inputs });
  for (const name of ["GITHUB_OUTPUT", "GITHUB_ENV", "GITHUB_STEP_SUMMARY"]) {
    env[name] = path.join(scratch, name);
    writeFileSync(env[name], "");
  }
  return { program: process.execPath, args: [path.join(PROJECT_ROOT, "dist/action.js")], cwd: repo.root, env };
}

function compare(work, ours, rivalName, rival, target) {
  const [mine, theirs] = race([ours, rival], Number(flags.rounds));
  const ratio = mine.median / theirs.median;
  const memory = peakMemory(ours);
  const verdict = target === undefined ? "" : `${target.toFixed(2)}${ratio <= target ? "" : " (missed)"}`;
  const times = [mine, theirs].map(({ median }) => median.toFixed(0));
  const peak = `${memory.toFixed(0)}${memory < 120 ? "" : " (missed)"}`;
  console.log(`| ${[work, times[0], rivalName, times[1], ratio.toFixed(2), verdict, peak].join(" | ")} |`);
  return [mine.stdout, theirs.stdout];
}

function withoutHistory() {
  const repo = taggedRepository(path.join(scratch, "files"), 1000, false);
  const bare = { program: process.execPath, args: ["-e", "0"], cwd: repo.root, env: cleanEnv() };
  const floor = { ...bare, args: [path.join(import.meta.dirname, "floor.mjs")] };
  compare("The floor: two git calls, no pyver", floor, "`node -e 0`", bare, undefined);
  compare("Static version", action(repo, { INPUT_PATH: "static" }), "`node -e 0`", bare, 2);
  compare("Version in a file", action(repo, { INPUT_PATH: "file" }), "`node -e 0`", bare, 2);
}

function withHistory(work, count, hasMerges) {
  const repo = taggedRepository(path.join(scratch, `${count}-${hasMerges}`), count, hasMerges);
  for (const [folder, [name, program, ...args]] of Object.entries(RIVALS)) {
    const rival = { program, args, cwd: repo.path(folder), env: cleanEnv() };
    const [log, printed] = compare(
      work,
      action(repo, { INPUT_PATH: folder }),
      `\`${name}\``,
      rival,
      TARGETS[count][folder],
    );
    const expected = formatVersion(parseVersion(printed));
    if (!log.startsWith(`demo ${expected},`))
      throw new Error(`${name} gives ${expected}, but the action said:\n${log}`);
  }
}

function workspace() {
  const repo = workspaceRepository(path.join(scratch, "workspace"), 50);
  const one = action(repo, { INPUT_PATH: "packages/p0" });
  compare("50 projects", action(repo, { INPUT_PROJECTS: "workspace" }), "one of them", one, 3);
}

const histories = Object.keys(TARGETS).flatMap((count) =>
  [false, true].map((hasMerges) => {
    const work = `${Number(count).toLocaleString("en")} commits${hasMerges ? ", merges" : ""}`;
    return [work, () => withHistory(work, Number(count), hasMerges)];
  }),
);

try {
  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}, median of ${flags.rounds}\n`);
  console.log("| Work | pyver, ms | Beside | Its ms | Ratio | Target | Peak MB |\n|---|--:|---|--:|--:|--:|--:|");
  for (const [name, measure] of [["files", withoutHistory], ...histories, ["workspace", workspace]]) {
    if (name.startsWith(flags.only)) measure();
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
