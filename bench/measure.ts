import { run } from "../test/support/action.ts";
import { oraclePython } from "../test/support/oracle.ts";

const FEWEST_ROUNDS = 5;
/** A race of slow commands ends early, which keeps the whole benchmark short. */
const RACE_MS = 5000;

/** Runs `{ program, args, cwd, env }`, and gives its output. */
export async function execute({ program, args, cwd, env }) {
  const { status, stdout, stderr } = await run(program, args, { cwd, env });
  if (status !== 0) throw new Error(`${program} ${args.join(" ")} failed in ${cwd}:\n${stdout}${stderr}`);
  return stdout;
}

/** A contestant is a command, or `{ prepare, commands }` for several that are timed together after a preparation. */
async function timeOnce(contestant) {
  contestant.prepare?.();
  const start = performance.now();
  let stdout = "";
  for (const command of contestant.commands ?? [contestant]) stdout = await execute(command);
  return { milliseconds: performance.now() - start, stdout };
}

/** The median times of contestants that take turns, so that a change in the machine's load hits all of them alike. */
export async function race(contestants, mostRounds) {
  const outputs = [];
  for (const contestant of contestants) outputs.push((await timeOnce(contestant)).stdout);
  const times = contestants.map(() => []);
  const end = performance.now() + RACE_MS;
  for (let round = 0; round < mostRounds && (round < FEWEST_ROUNDS || performance.now() < end); round++) {
    for (const [index, each] of contestants.entries()) times[index].push((await timeOnce(each)).milliseconds);
  }
  return times.map((each, index) => ({ median: each.sort((a, b) => a - b)[each.length >> 1], stdout: outputs[index] }));
}

const PEAK = `
import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * (1 if sys.platform == "darwin" else 1024))
`;

/** The largest resident size of a contestant's last command or any of its children, in MB. */
export async function peakMemory(contestant) {
  contestant.prepare?.();
  const commands = contestant.commands ?? [contestant];
  for (const command of commands.slice(0, -1)) await execute(command);
  const { program, args, cwd, env } = commands.at(-1);
  return Number(await execute({ program: oraclePython(), args: ["-c", PEAK, program, ...args], cwd, env })) / 1e6;
}
