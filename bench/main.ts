// Whole-process times of the action beside the Python tools. `npm run bench -- --only checkout --rounds 9`
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { formatVersion, parseVersion } from "../src/version/pep440.ts";
import { PROJECT_ROOT } from "../test/support/action.ts";
import { oracleProgram, oraclePython } from "../test/support/oracle.ts";
import { cleanEnv, Repo } from "../test/support/repo.ts";
import { execute, peakMemory, race } from "./measure.ts";
import { job, serveOrigin } from "./origin.ts";
import { busyWorkspaceRepository, realisticRepository, taggedRepository, workspaceRepository } from "./repositories.ts";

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

const MOST_MEMORY_MB = 120;
const milliseconds = (time) => `${time.toFixed(0)} ms`;
const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;

/** One line of the table. */
function row({ work, ours, rivalName, theirs, target, memory, unit = milliseconds }) {
  const ratio = ours / theirs;
  const verdict = target === undefined ? "" : `${target.toFixed(2)}${ratio <= target ? "" : " (missed)"}`;
  const peak = memory === undefined ? "" : `${memory.toFixed(0)}${memory < MOST_MEMORY_MB ? "" : " (missed)"}`;
  return `| ${[work, unit(ours), rivalName, unit(theirs), ratio.toFixed(2), verdict, peak].join(" | ")} |`;
}

/** `verify` gets both outputs, so that no time is reported for a wrong answer. */
async function compare(work, contestant, rivalName, rival, target, verify = (_log, _printed) => {}) {
  const [mine, other] = await race([contestant, rival], Number(flags.rounds));
  verify(mine.stdout, other.stdout);
  return row({
    work,
    ours: mine.median,
    rivalName,
    theirs: other.median,
    target,
    memory: await peakMemory(contestant),
  });
}

function expectVersion(log, expected) {
  if (!log.includes(`demo ${expected}`)) throw new Error(`The tool gives ${expected}, but the action said:\n${log}`);
}

/** As in a workflow, the action has a token for the server that origin is on. */
const onServer = (origin) => ({ GITHUB_SERVER_URL: origin.serverUrl, INPUT_TOKEN: "benchmark-token" });

/** Whole jobs: each side pays for its own checkout. */
async function defaultCheckout() {
  const origin = await serveOrigin(realisticRepository(path.join(scratch, "realistic"), 10_000));
  const workspace = new Repo(path.join(scratch, "job"));
  const [name, program] = RIVALS.versioningit;
  const jobs = [
    job(origin, workspace.root, 1, action(workspace, onServer(origin))),
    job(origin, workspace.root, 1, action(workspace, { ...onServer(origin), "INPUT_FETCH-HISTORY": "full" })),
    job(origin, workspace.root, 0, { program, args: [], cwd: workspace.root, env: cleanEnv() }),
  ];
  const [quick, full, deep] = await race(jobs, Number(flags.rounds));
  // Git abbreviates the commit's id further in a repository that has fewer objects.
  expectVersion(quick.stdout, deep.stdout.replace(/(\+g\w{7}).*\n/, "$1"));
  expectVersion(full.stdout, `${deep.stdout.trim()},`);
  const memory = await peakMemory(jobs[0]);
  const quickBytes = origin.bytes;
  jobs[2].prepare();
  for (const command of jobs[2].commands) await execute(command);
  const work = "Default checkout, 10,000 commits";
  const beside = { rivalName: `\`fetch-depth: 0\` and \`${name}\``, theirs: deep.median };
  return [
    row({ ...beside, work, ours: quick.median, target: 0.25, memory }),
    row({
      ...beside,
      work: "The same, bytes fetched",
      ours: quickBytes,
      theirs: origin.bytes,
      target: 0.25,
      unit: megabytes,
    }),
    row({ ...beside, work: "The same with `fetch-history: full`", ours: full.median }),
  ];
}

async function withoutHistory() {
  const repo = taggedRepository(path.join(scratch, "files"), 1000, false);
  const bare = { program: process.execPath, args: ["-e", "0"], cwd: repo.root, env: cleanEnv() };
  const besideNode = (work, contestant, target) => compare(work, contestant, "`node -e 0`", bare, target);
  const rows = [
    await besideNode("The floor: three git calls, no pyver", {
      ...bare,
      args: [path.join(import.meta.dirname, "floor.mjs")],
    }),
    await besideNode("Static version", action(repo, { INPUT_PATH: "static" }), 2.7),
    await besideNode("Version in a file", action(repo, { INPUT_PATH: "file" }), 2),
  ];
  const origin = await serveOrigin(repo);
  repo.git("remote", "add", "origin", origin.url);
  const listsOrigin = action(repo, { INPUT_PATH: "static", ...onServer(origin) });
  rows.push(await besideNode("Static version, with an origin on loopback", listsOrigin));
  if (origin.bytes === 0) throw new Error("The action did not ask origin.");
  return rows;
}

async function withHistory(work, count, hasMerges) {
  const repo = taggedRepository(path.join(scratch, `${count}-${hasMerges}`), count, hasMerges);
  const verify = (log, printed) => expectVersion(log, `${formatVersion(parseVersion(printed))},`);
  const rows = [];
  for (const [folder, [name, program, ...args]] of Object.entries(RIVALS)) {
    const rival = { program, args, cwd: repo.path(folder), env: cleanEnv() };
    const ours = action(repo, { INPUT_PATH: folder });
    rows.push(await compare(work, ours, `\`${name}\``, rival, TARGETS[count][folder], verify));
  }
  return rows;
}

async function workspace() {
  const repo = workspaceRepository(path.join(scratch, "workspace"), 50);
  const one = action(repo, { INPUT_PATH: "packages/p0" });
  return [await compare("50 projects", action(repo, { INPUT_PROJECTS: "workspace" }), "one of them", one, 3)];
}

async function increments() {
  const repo = busyWorkspaceRepository(path.join(scratch, "increments"), 300, 2000);
  const plain = action(repo, { INPUT_PROJECTS: "workspace" });
  const auto = action(repo, { INPUT_PROJECTS: "workspace", INPUT_INCREMENT: "auto" });
  const verify = (log) => {
    if (!log.includes("99.1.0")) throw new Error(`No project got a new version:\n${log}`);
  };
  return [
    await compare("`increment: auto`, 300 projects, 2,000 commits", auto, "the same without it", plain, 3, verify),
  ];
}

const histories = Object.keys(TARGETS).flatMap((count) =>
  [false, true].map((hasMerges) => {
    const work = `${Number(count).toLocaleString("en")} commits${hasMerges ? ", merges" : ""}`;
    return [work, () => withHistory(work, Number(count), hasMerges)];
  }),
);

// The checkout is the table's first part but is measured last: a process that has grown starts others more slowly.
const PARTS = [
  ["files", withoutHistory],
  ...histories,
  ["workspace", workspace],
  ["increments", increments],
  ["checkout", defaultCheckout],
];

try {
  const table = [];
  for (const [name, measure] of PARTS.filter(([each]) => each.startsWith(flags.only))) {
    console.error(`Measuring: ${name}`);
    table.splice(name === "checkout" ? 0 : table.length, 0, ...(await measure()));
  }
  const git = (await execute({ program: "git", args: ["--version"], env: cleanEnv() })).trim();
  console.log(`\n${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}, ${git}\n`);
  console.log("| Work | pyver | Beside | Its figure | Ratio | Target | Peak MB |\n|---|--:|---|--:|--:|--:|--:|");
  console.log(table.join("\n"));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
// The servers would keep the process alive.
process.exit();
