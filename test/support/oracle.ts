import { execFileSync, spawn } from "node:child_process";
import path from "node:path";
import { createInterface } from "node:readline";
import { pinnedVirtualenv, programIn } from "./oracle/virtualenv.ts";
import { cleanEnv, scratchFolder } from "./repo.ts";

/** A program of the virtualenv that holds the real tools, such as `uv` or `pypi-server`. */
export function oracleProgram(name) {
  return programIn(pinnedVirtualenv(), name);
}

export function oraclePython() {
  return oracleProgram("python");
}

const BATCH = `
import json, sys
scope, replies, out = {"__name__": "script"}, [], sys.stdout
sys.stdout = sys.stderr
request = json.load(sys.stdin)
exec(request["script"], scope)
for question in request["questions"]:
    try:
        replies.append({"value": scope["answer"](question)})
    except Exception as error:
        replies.append({"error": type(error).__name__, "message": str(error)})
json.dump(replies, out)
`;

/**
 * Puts many questions to one Python process. The script defines `answer(question)`. Each reply is `{ value }`, or
 * `{ error, message }` with the name of the exception's class.
 */
export function askPython(script, questions, { cwd = undefined, env = {} } = {}) {
  const input = JSON.stringify({ script, questions });
  const options = { cwd, env: cleanEnv(env), input, encoding: "utf8", stdio: "pipe", maxBuffer: 1 << 28 };
  return JSON.parse(execFileSync(oraclePython(), ["-I", "-X", "utf8", "-c", BATCH], options));
}

/** Real build backends. Each sees only the packages that its project's `build-system.requires` would install. */
export class Backends {
  #child;
  #replies;
  #path;

  constructor(virtualenv = pinnedVirtualenv()) {
    const python = programIn(virtualenv, "python");
    this.#path = path.dirname(python) + path.delimiter + process.env.PATH;
    this.#child = spawn(python, ["-B", path.join(import.meta.dirname, "oracle/backend.py")], {
      env: cleanEnv({ PYTHONIOENCODING: "utf-8" }),
      stdio: ["pipe", "pipe", "inherit"],
    });
    this.#replies = createInterface({ input: this.#child.stdout })[Symbol.asyncIterator]();
  }

  /** `{ version }` in normal form, or `{ error }` with the end of the backend's output. */
  version(folder, env = {}) {
    return this.#ask({ hook: "metadata", folder }, env);
  }

  /** `{ version, wheel }` with the wheel's path, or `{ error }`. */
  wheel(folder, env, out) {
    return this.#ask({ hook: "wheel", folder, out }, env);
  }

  [Symbol.dispose]() {
    this.#child.stdin.end();
  }

  async #ask(request, env) {
    this.#child.stdin.write(`${JSON.stringify({ ...request, env: cleanEnv({ PATH: this.#path, ...env }) })}\n`);
    const { value, done } = await this.#replies.next();
    if (done) throw new Error("The process that runs the backends has ended.");
    const reply = JSON.parse(value);
    if (reply.unavailable) throw new Error(reply.unavailable);
    return reply;
  }
}

/** One question to the project's backend, which may write in the folder. For many, keep one `Backends`. */
export async function backendVersion(folder, env = {}) {
  using backends = new Backends();
  return await backends.version(folder, env);
}

export async function buildWheel(folder, env = {}, out = scratchFolder()) {
  using backends = new Backends();
  return await backends.wheel(folder, env, out);
}
