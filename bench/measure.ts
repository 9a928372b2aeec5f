import { spawnSync } from "node:child_process";
import { oraclePython } from "../test/support/oracle.ts";

/** A command is `{ program, args, cwd, env }`. */
function runOnce({ program, args, cwd, env }) {
  const start = process.hrtime.bigint();
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, env, encoding: "utf8" });
  const milliseconds = Number(process.hrtime.bigint() - start) / 1e6;
  if (status !== 0) throw new Error(`${program} ${args.join(" ")} failed in ${cwd}:\n${stdout}${stderr}`);
  return { milliseconds, stdout };
}

/** The median times of commands that take turns, so that a change in the machine's load hits all of them alike. */
export function race(commands, rounds) {
  const outputs = commands.map((command) => runOnce(command).stdout);
  const times = commands.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, command] of commands.entries()) times[index].push(runOnce(command).milliseconds);
  }
  return times.map((each, index) => ({ median: each.sort((a, b) => a - b)[rounds >> 1], stdout: outputs[index] }));
}

const PEAK = `
import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * (1 if sys.platform == "darwin" else 1024))
`;

/** The largest resident size of the command or any of its children, in MB. */
export function peakMemory({ program, args, cwd, env }) {
  return Number(runOnce({ program: oraclePython(), args: ["-c", PEAK, program, ...args], cwd, env }).stdout) / 1e6;
}
