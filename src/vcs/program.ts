import type { Environment } from "../environment.ts";
import { NoVcsError, quote, VcsError } from "../errors.ts";
import { type ProcessResult, runProcess } from "./process.ts";
import type { Head, Repository, Tag, VcsKind } from "./repository.ts";

/** How to start a VCS's program so that its output is plain and the repository's own settings run nothing. */
export interface Program {
  readonly name: string;
  readonly env?: Environment;
  /** Added to every command. */
  readonly options?: readonly string[];
  /** Its commands lock the repository, even to read it. */
  readonly runsAlone?: boolean;
}

export function programFailure(program: string, args: readonly string[], result: ProcessResult): VcsError {
  return new VcsError(
    `${program} ${args[0]} failed: ${quote(result.stderr.trim())}.`,
    "Repair the repository, or check it out again.",
  );
}

/** The lines of a program's output that are not empty. */
export function linesOf(output: string): string[] {
  return output.split(/\r?\n/).filter(Boolean);
}

const ENTITIES: Record<string, string> = { lt: "<", gt: ">", quot: '"', apos: "'", amp: "&" };

export function unescapeXml(text: string): string {
  return text.replace(/&(lt|gt|quot|apos|amp);/g, (whole, entity) => ENTITIES[entity] ?? whole);
}

/** What the repositories other than Git's share: remembered questions to one program. */
export abstract class ProgramRepository implements Repository {
  abstract readonly kind: VcsKind;
  protected abstract readonly program: Program;
  readonly root: string;
  readonly #env: Environment;
  readonly #answers = new Map<string, Promise<ProcessResult>>();

  constructor(root: string, env: Environment) {
    this.root = root;
    this.#env = env;
  }

  abstract head(): Promise<Head | undefined>;
  abstract changedFiles(): Promise<readonly string[]>;
  abstract tags(): Promise<readonly Tag[]>;

  async commit(): Promise<string | undefined> {
    return (await this.head())?.commit;
  }

  /** A read-only command, run once however often it is asked. Gives the result whatever the exit status. */
  tryQuery(args: readonly string[], folder: string = this.root): Promise<ProcessResult> {
    const key = [folder, ...args].join("\0");
    const answer = this.#answers.get(key) ?? this.#run(args, folder, [...this.#answers.values()]);
    this.#answers.set(key, answer);
    return answer;
  }

  async query(args: readonly string[], folder?: string): Promise<string> {
    const result = await this.tryQuery(args, folder);
    if (result.status !== 0) throw programFailure(this.program.name, args, result);
    return result.stdout;
  }

  async #run(args: readonly string[], cwd: string, earlier: readonly unknown[]): Promise<ProcessResult> {
    const { name, env, options = [], runsAlone } = this.program;
    if (runsAlone) await Promise.allSettled(earlier);
    const result = await runProcess(name, [...args, ...options], { cwd, env: { ...this.#env, ...env } });
    if (result) return result;
    throw new NoVcsError(`${name} is not installed, or not on PATH.`, `Install it to read a ${this.kind} repository.`);
  }
}
