import { spawn } from "node:child_process";
import { accessSync, constants, statSync } from "node:fs";
import path from "node:path";
import type { Environment } from "../environment.ts";
import { ConfigurationError, LimitError, quote } from "../errors.ts";

export interface ProcessOptions {
  readonly cwd: string;
  readonly env: Environment;
  readonly input?: string | Uint8Array | undefined;
  /** How standard output is given; as text by default. */
  readonly encoding?: "base64" | undefined;
  /** Past this the process and its children are killed. */
  readonly timeoutMs?: number | undefined;
}

export interface ProcessResult {
  /** Null when a signal ended it. */
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
  readonly timedOut: boolean;
}

const IS_WINDOWS = process.platform === "win32";

/** Searches only the absolute folders of PATH: Windows would otherwise prefer a git.exe in the checkout. */
export function findProgram(name: string, env: Environment): string | undefined {
  const searchPath = env.PATH ?? env.Path ?? "";
  const folders = path.isAbsolute(name) ? [""] : searchPath.split(path.delimiter).filter(path.isAbsolute);
  const file = IS_WINDOWS && !name.endsWith(".exe") ? `${name}.exe` : name;
  return folders.map((folder) => path.join(folder, file)).find(isExecutable);
}

function isExecutable(file: string): boolean {
  try {
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return false;
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** Just under what Windows allows a command line, and Linux one argument. */
const MAX_COMMAND_BYTES = IS_WINDOWS ? 32_000 : 128_000;

function checkArguments(name: string, args: readonly string[]): void {
  const broken = args.find((arg) => arg.includes("\0"));
  if (broken !== undefined) {
    throw new ConfigurationError(
      `${quote(broken)} holds a NUL, which ${name} cannot be given.`,
      "Remove it from the setting.",
    );
  }
  // Each argument also costs a pointer.
  if (args.reduce((bytes, arg) => bytes + Buffer.byteLength(arg) + 9, 0) > MAX_COMMAND_BYTES) {
    throw new LimitError(
      `The command for ${name} would be longer than ${MAX_COMMAND_BYTES} bytes.`,
      "Shorten the settings that go into it.",
    );
  }
}

/** The one place that starts processes: never through a shell. Undefined when the program is not installed. */
export function runProcess(
  name: string,
  args: readonly string[],
  { cwd, env, input, encoding, timeoutMs }: ProcessOptions,
): Promise<ProcessResult | undefined> {
  const program = findProgram(name, env);
  if (program === undefined) return Promise.resolve(undefined);
  return new Promise((resolve, reject) => {
    checkArguments(name, args);
    const ownGroup = timeoutMs !== undefined && !IS_WINDOWS;
    const stdin = input === undefined ? "ignore" : "pipe";
    const child = spawn(program, args, { cwd, env, detached: ownGroup, stdio: [stdin, "pipe", "pipe"] });
    const stdout: Buffer[] = [];
    const stderr: Buffer[] = [];
    let timedOut = false;
    const stop = (): void => {
      timedOut = true;
      try {
        if (ownGroup && child.pid) process.kill(-child.pid, "SIGKILL");
        else child.kill("SIGKILL");
      } catch {
        // It has just ended by itself.
      }
      // A survivor that holds the pipes open must not keep us waiting.
      child.stdout?.destroy();
      child.stderr?.destroy();
    };
    const timer = timeoutMs === undefined ? undefined : setTimeout(stop, timeoutMs);
    child.stdout?.on("data", (chunk: Buffer) => stdout.push(chunk));
    child.stderr?.on("data", (chunk: Buffer) => stderr.push(chunk));
    // A program that exits without reading its input explains itself through its status.
    child.stdin?.on("error", () => {}).end(input);
    child.on("error", (error) => {
      clearTimeout(timer);
      reject(error);
    });
    child.on("close", (status) => {
      clearTimeout(timer);
      resolve({
        status,
        stdout: Buffer.concat(stdout).toString(encoding),
        stderr: Buffer.concat(stderr).toString(),
        timedOut,
      });
    });
  });
}
