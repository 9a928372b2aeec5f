import { closeSync, existsSync, fstatSync, openSync, readSync } from "node:fs";
import path from "node:path";
import type { Environment } from "../environment.ts";
import { MethodError, type Origin } from "../errors.ts";
import { runProcess } from "../vcs/process.ts";

const KEPT_OUTPUT_BYTES = 64 * 1024;
const LINES_IN_ERROR = 15;
const CHARACTERS_IN_ERROR = 2000;

/** The processes of one question to a backend, which share a time limit and one record of output. */
export class BuildProcesses {
  /** A process may send its output here, where any amount of it costs no memory. */
  readonly logFile: string;
  readonly #env: Environment;
  readonly #origin: Origin;
  readonly #timeoutMs: number;
  readonly #deadline: number;
  #captured = "";

  constructor(scratch: string, env: Environment, timeoutMs: number, origin: Origin) {
    this.logFile = path.join(scratch, "log");
    this.#env = env;
    this.#origin = origin;
    this.#timeoutMs = timeoutMs;
    this.#deadline = performance.now() + timeoutMs;
  }

  /** The end of all that was printed. */
  get output(): string {
    return (this.#captured + readEnd(this.logFile, KEPT_OUTPUT_BYTES)).slice(-KEPT_OUTPUT_BYTES).trim();
  }

  async run(step: Step, program: string, args: readonly string[], cwd: string): Promise<void> {
    const timeoutMs = Math.max(1, this.#deadline - performance.now());
    const result = await runProcess(program, args, { cwd, env: { ...this.#env, PWD: cwd }, timeoutMs });
    this.#captured += result ? result.stdout + result.stderr : `${program} was not found.`;
    if (result?.timedOut) {
      throw this.#failure(
        `${step.subject} was stopped at the time limit of ${this.#timeoutMs / 1000} s.`,
        "Keep slow work out of the metadata hooks, or name a file that holds the version in `version-file`.",
      );
    }
    if (result?.status !== 0) throw this.#failure(`${step.subject} failed.`, step.remedy);
  }

  #failure(sentence: string, remedy: string): MethodError {
    const end = this.output.split(/\r?\n/).slice(-LINES_IN_ERROR).join("\n").slice(-CHARACTERS_IN_ERROR);
    return new MethodError(end ? `${sentence} The output ends:\n${end}\n` : sentence, remedy, this.#origin);
  }
}

/** How a process is spoken of when it fails. */
export interface Step {
  readonly subject: string;
  readonly remedy: string;
}

function readEnd(file: string, limit: number): string {
  if (!existsSync(file)) return "";
  const descriptor = openSync(file, "r");
  try {
    const buffer = Buffer.alloc(limit);
    const length = readSync(descriptor, buffer, 0, limit, Math.max(0, fstatSync(descriptor).size - limit));
    return buffer.toString("utf8", 0, length);
  } finally {
    closeSync(descriptor);
  }
}
