import {
  ConfigurationError,
  LimitError,
  NoVcsError,
  VcsError,
  quote
} from "./errors.js";

// src/vcs/process.ts
import { spawn } from "node:child_process";
import { accessSync, constants, statSync } from "node:fs";
import path from "node:path";
var IS_WINDOWS = process.platform === "win32";
function findProgram(name, env) {
  const searchPath = env.PATH ?? env.Path ?? "";
  const folders = path.isAbsolute(name) ? [""] : searchPath.split(path.delimiter).filter(path.isAbsolute);
  const file = IS_WINDOWS && !name.endsWith(".exe") ? `${name}.exe` : name;
  return folders.map((folder) => path.join(folder, file)).find(isExecutable);
}
function isExecutable(file) {
  try {
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return false;
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
var MAX_COMMAND_BYTES = IS_WINDOWS ? 32e3 : 128e3;
function checkArguments(name, args) {
  const broken = args.find((arg) => arg.includes("\0"));
  if (broken !== void 0) {
    throw new ConfigurationError(
      `${quote(broken)} holds a NUL, which ${name} cannot be given.`,
      "Remove it from the setting."
    );
  }
  if (args.reduce((bytes, arg) => bytes + Buffer.byteLength(arg) + 9, 0) > MAX_COMMAND_BYTES) {
    throw new LimitError(
      `The command for ${name} would be longer than ${MAX_COMMAND_BYTES} bytes.`,
      "Shorten the settings that go into it."
    );
  }
}
function runProcess(name, args, { cwd, env, input, timeoutMs }) {
  const program = findProgram(name, env);
  if (program === void 0) return Promise.resolve(void 0);
  return new Promise((resolve, reject) => {
    checkArguments(name, args);
    const ownGroup = timeoutMs !== void 0 && !IS_WINDOWS;
    const stdin = input === void 0 ? "ignore" : "pipe";
    const child = spawn(program, args, { cwd, env, detached: ownGroup, stdio: [stdin, "pipe", "pipe"] });
    const stdout = [];
    const stderr = [];
    let timedOut = false;
    const stop = () => {
      timedOut = true;
      try {
        if (ownGroup && child.pid) process.kill(-child.pid, "SIGKILL");
        else child.kill("SIGKILL");
      } catch {
      }
      child.stdout?.destroy();
      child.stderr?.destroy();
    };
    const timer = timeoutMs === void 0 ? void 0 : setTimeout(stop, timeoutMs);
    child.stdout?.on("data", (chunk) => stdout.push(chunk));
    child.stderr?.on("data", (chunk) => stderr.push(chunk));
    child.stdin?.on("error", () => {
    }).end(input);
    child.on("error", (error) => {
      clearTimeout(timer);
      reject(error);
    });
    child.on("close", (status) => {
      clearTimeout(timer);
      resolve({ status, stdout: Buffer.concat(stdout).toString(), stderr: Buffer.concat(stderr).toString(), timedOut });
    });
  });
}

// src/vcs/program.ts
function programFailure(program, args, result) {
  return new VcsError(
    `${program} ${args[0]} failed: ${quote(result.stderr.trim())}.`,
    "Repair the repository, or check it out again."
  );
}
function linesOf(output) {
  return output.split(/\r?\n/).filter(Boolean);
}
var ENTITIES = { lt: "<", gt: ">", quot: '"', apos: "'", amp: "&" };
function unescapeXml(text) {
  return text.replace(/&(lt|gt|quot|apos|amp);/g, (whole, entity) => ENTITIES[entity] ?? whole);
}
var ProgramRepository = class {
  root;
  #env;
  #answers = /* @__PURE__ */ new Map();
  constructor(root, env) {
    this.root = root;
    this.#env = env;
  }
  async commit() {
    return (await this.head())?.commit;
  }
  /** A read-only command, run once however often it is asked. Gives the result whatever the exit status. */
  tryQuery(args, folder = this.root) {
    const key = [folder, ...args].join("\0");
    const answer = this.#answers.get(key) ?? this.#run(args, folder);
    this.#answers.set(key, answer);
    return answer;
  }
  async query(args, folder) {
    const result = await this.tryQuery(args, folder);
    if (result.status !== 0) throw programFailure(this.program.name, args, result);
    return result.stdout;
  }
  async #run(args, cwd) {
    const { name, env, options = [] } = this.program;
    const result = await runProcess(name, [...args, ...options], { cwd, env: { ...this.#env, ...env } });
    if (result) return result;
    throw new NoVcsError(`${name} is not installed, or not on PATH.`, `Install it to read a ${this.kind} repository.`);
  }
};

export {
  findProgram,
  runProcess,
  programFailure,
  linesOf,
  unescapeXml,
  ProgramRepository
};
