import { existsSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import type { Environment } from "../../environment.ts";
import { NoVcsError, quote, VcsError } from "../../errors.ts";
import { type ProcessResult, runProcess } from "../process.ts";
import { programFailure } from "../program.ts";

export type GitConfig = readonly (readonly [key: string, value: string])[];

export interface GitOptions {
  /** Passed through the environment, so that a token in it stays out of argv. */
  readonly config?: GitConfig;
  readonly env?: Environment;
  readonly input?: string | Uint8Array | undefined;
  readonly encoding?: "base64";
  readonly timeoutMs?: number;
}

// Only settings that change how answers look, or that run programs. Those that change a version
// (core.abbrev, for one) stay, because the build will see them too.
const PLAIN_OUTPUT: GitConfig = [
  ["color.ui", "false"],
  ["log.showSignature", "false"],
  ["i18n.logOutputEncoding", "UTF-8"],
  ["core.fsmonitor", "false"],
];

// A git hook exports these for its own repository, which need not be the one asked about. The pathspec
// switches would turn our `:(literal)` into part of a file name.
const FOREIGN_VARIABLE = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|\w+_PATHSPECS)$/;

/** Runs git in one repository. */
export class GitCommand {
  readonly root: string;
  readonly #env: Environment;

  /** `trusted` lifts git's ownership check for this repository, for these calls alone. */
  constructor(root: string, env: Environment, trusted: boolean) {
    this.root = root;
    const trust: GitConfig = trusted ? [["safe.directory", root.replaceAll("\\", "/")]] : [];
    const inherited = Object.fromEntries(Object.entries(env).filter(([name]) => !FOREIGN_VARIABLE.test(name)));
    const quiet = { LC_ALL: "C", LANGUAGE: "C", GIT_OPTIONAL_LOCKS: "0", GIT_TERMINAL_PROMPT: "0" };
    // Before 2.38, git takes `safe.directory` only from its files. It makes no check on a folder that is named to it.
    const named = trusted && belongsToAnotherUser(root) ? { GIT_DIR: path.join(root, ".git") } : {};
    this.#env = withConfig({ ...inherited, ...quiet, ...named }, [...PLAIN_OUTPUT, ...trust]);
  }

  /** The folder that holds the objects and refs, which a worktree or submodule keeps elsewhere. */
  commonFolder(): string {
    const marker = path.join(this.root, ".git");
    const own = statSync(marker).isFile() ? followPointer(marker) : marker;
    const pointer = path.join(own, "commondir");
    return existsSync(pointer) ? followPointer(pointer) : own;
  }

  /** Gives the result whatever the exit status, unless git cannot work here at all. */
  async attempt(args: readonly string[], options: GitOptions = {}): Promise<ProcessResult> {
    const env = withConfig({ ...this.#env, ...options.env }, options.config ?? []);
    const result = await runProcess("git", args, { ...options, cwd: this.root, env });
    if (!result) {
      throw new NoVcsError("git is not installed, or not on PATH.", "Install git before the checkout step.");
    }
    if (/dubious ownership|unsafe repository/.test(result.stderr)) {
      throw new VcsError(
        `git refuses ${quote(this.root)} because another user owns it (dubious ownership).`,
        "If you trust it, add it with `git config --global --add safe.directory <folder>`.",
      );
    }
    return result;
  }

  /** Gives standard output, and fails if git does. */
  async run(args: readonly string[], options?: GitOptions): Promise<string> {
    const result = await this.attempt(args, options);
    if (result.status !== 0) throw gitFailure(args, result);
    return result.stdout;
  }
}

export function gitFailure(args: readonly string[], result: ProcessResult): VcsError {
  return programFailure("git", args, result);
}

function belongsToAnotherUser(root: string): boolean {
  const user = process.geteuid?.();
  const owners = [root, path.join(root, ".git")].map((each) => statSync(each, { throwIfNoEntry: false })?.uid ?? user);
  return user !== undefined && owners.some((owner) => owner !== user);
}

function followPointer(file: string): string {
  return path.resolve(path.dirname(file), readFileSync(file, "utf8").replace(/^gitdir: |\r?\n$/g, ""));
}

function withConfig(env: Environment, config: GitConfig): Environment {
  const first = Number(env.GIT_CONFIG_COUNT) || 0;
  const entries = config.flatMap(([key, value], index) => [
    [`GIT_CONFIG_KEY_${first + index}`, key],
    [`GIT_CONFIG_VALUE_${first + index}`, value],
  ]);
  return { ...env, ...Object.fromEntries(entries), GIT_CONFIG_COUNT: String(first + config.length) };
}
