import { execFile } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { cleanEnv, scratchFolder } from "./repo.ts";

export const PROJECT_ROOT = path.resolve(import.meta.dirname, "../..");

/** The bundle must also run on a Node that is too old for the test runner. */
const NODE = process.env.PYVER_NODE ?? process.execPath;

/** Runs a program without blocking, so that servers in the test's own process can answer it. */
export function run(program, args, options) {
  return new Promise((resolve) => {
    execFile(program, args, { maxBuffer: 1 << 28, ...options }, (error, stdout, stderr) =>
      resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });
}

/** Reads GITHUB_OUTPUT or GITHUB_ENV as the runner does. */
export function readFileCommands(file) {
  const entries = readFileSync(file, "utf8").matchAll(/^([^\n=<]+)(?:<<(\S+)\r?\n(.*?)\r?\n\2|=([^\n]*))\r?$/gms);
  return Object.fromEntries([...entries].map(([, name, , block, line]) => [name, block ?? line]));
}

/** Starts the built action as a runner does. `findings` holds the ids in the `json` output. */
export async function runAction(repo, inputs = {}, env = {}, scratch = scratchFolder()) {
  const files = {};
  for (const name of ["GITHUB_OUTPUT", "GITHUB_ENV", "GITHUB_STEP_SUMMARY"]) {
    files[name] = path.join(scratch, name);
    writeFileSync(files[name], "");
  }
  const given = Object.entries(inputs).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, String(value)]);
  const runner = { GITHUB_ACTIONS: "true", GITHUB_WORKSPACE: repo.root, RUNNER_TEMP: scratch };
  const { status, stdout, stderr } = await run(NODE, [path.join(PROJECT_ROOT, "dist/action.js")], {
    cwd: repo.root,
    env: cleanEnv({ ...runner, ...files, ...Object.fromEntries(given), ...env }),
  });
  const outputs = readFileCommands(files.GITHUB_OUTPUT);
  const report = outputs.json ? JSON.parse(outputs.json) : undefined;
  return {
    status,
    log: stdout + stderr,
    outputs,
    report,
    findings: report?.findings?.map((finding) => finding.id) ?? [],
    exported: readFileCommands(files.GITHUB_ENV),
    summary: readFileSync(files.GITHUB_STEP_SUMMARY, "utf8"),
  };
}

export function runCli(repo, args = [], env = {}) {
  return run(NODE, [path.join(PROJECT_ROOT, "dist/cli.js"), ...args], {
    cwd: repo.root,
    env: cleanEnv(env),
  });
}
