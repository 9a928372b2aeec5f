import { statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Environment } from "../../../environment.ts";
import type { Assumption, Problem } from "../../../errors.ts";
import { unlessFailed } from "../../../errors.ts";
import type { Checkout } from "../../../project/checkout.ts";
import { decodeFailure, sourceCode } from "../../../project/python-file.ts";
import { decodeText, splice, type TextFile } from "../../../project/text.ts";
import type { Host, ProgramResult, SourceFile } from "../../../python/evaluator/host.ts";
import type { SourceContext } from "../../source.ts";
import { LIBRARIES } from "./libraries/index.ts";
import { occurrences, type Place, type PythonContext } from "./value.ts";

const MAX_EXPERIMENTS = 20;
/** More would bury the report, and add nothing to its `confidence`. */
const MAX_ASSUMPTIONS = 10;
const NOT_A_REPOSITORY = 128;
const VCS_FOLDERS = [".git", ".hg", ".svn"];

export type HostContext = PythonContext & Partial<Pick<SourceContext, "assume" | "askLater" | "writtenByBuild">>;

/** Lets the evaluator see the checkout, and records what it reads. */
export class CheckoutHost implements Host {
  readonly folder: string;
  readonly env: Environment;
  readonly libraries = LIBRARIES;
  /** The Python files that were run, by their names. */
  readonly sources = new Map<string, TextFile>();
  readonly assumptions = new Map<string, Assumption>();
  readonly #context: HostContext;
  readonly #files: Checkout;
  /** Every import asks about the same few paths. */
  readonly #kinds = new Map<string, boolean>();
  readonly #read = new Set<string>();
  readonly #undecodable = new Map<string, Problem | undefined>();

  constructor(context: HostContext) {
    this.folder = context.project.folder;
    this.env = context.env;
    this.#context = context;
    this.#files = context.project.files;
  }

  nameOf(path: string): string {
    return this.#files.nameOf(path);
  }

  isFile(path: string): boolean {
    return this.#isOfKind(path, "isFile", () => this.#files.isFile(path));
  }

  isFolder(path: string): boolean {
    return this.#isOfKind(path, "isDirectory", () => this.#files.isFolder(path));
  }

  /** Nothing in a VCS's folder may be read, but scripts often ask whether it is there. */
  #isOfKind(path: string, kind: "isFile" | "isDirectory", ask: () => boolean): boolean {
    if (!VCS_FOLDERS.includes(basename(path))) {
      const answer = this.#kinds.get(kind + path) ?? ask();
      this.#kinds.set(kind + path, answer);
      return answer;
    }
    this.#files.confine(dirname(path));
    return unlessFailed(ask) ?? statSync(path, { throwIfNoEntry: false })?.[kind]() ?? false;
  }

  git(words: readonly string[], folder: string, written: readonly string[]): ProgramResult | undefined {
    const { askLater, writtenByBuild = [] } = this.#context;
    const all = new Set([...written, ...writtenByBuild.map(({ path }) => path)]);
    const question = { words, folder, written: [...all] };
    const answer = this.isFolder(folder)
      ? askLater?.(question, async (context) =>
          (await import("../history/git-answers.ts")).answerQuestion(context, question),
        )
      : undefined;
    // An unpacked sdist is in no repository.
    return answer && (isInRepository(this, folder) ? answer : { status: NOT_A_REPOSITORY, stdout: "" });
  }

  list(folder: string): string[] {
    return this.#files.list(folder);
  }

  realPath(path: string): string {
    return this.#files.confine(path);
  }

  bytes(path: string): Buffer | undefined {
    this.#read.add(path);
    return this.#files.tryBytes(path);
  }

  codeOf(name: string): string {
    return this.sources.get(name)?.text ?? "";
  }

  assume(assumption: Assumption): void {
    const place = `${assumption.file}:${assumption.line}`;
    if (this.assumptions.has(place)) return;
    this.assumptions.set(place, assumption);
    if (this.assumptions.size <= MAX_ASSUMPTIONS) this.#context.assume?.(assumption);
  }

  source(path: string, written?: Buffer): SourceFile {
    const file = written ? decodeText(written, path, this.nameOf(path)) : this.#files.read(path);
    this.sources.set(file.name, file);
    this.#undecodable.set(path, decodeFailure(file));
    this.#read.add(path);
    return { ...file, text: sourceCode(file) };
  }

  /** The first of the source files that were read which Python could not decode. */
  get decodeFailure(): Problem | undefined {
    return [...this.#undecodable.values()].find(Boolean);
  }

  /**
   * Finds where a value is written by experiment: it is the place at which changing the text changes the value in
   * the same way. That holds however the value got from there, be it by import, `exec` or regex.
   */
  locate(value: unknown, evaluate: (context: PythonContext) => unknown): Place | undefined {
    if (typeof value !== "string") return undefined;
    const probe = value.replace(/\d/g, (digit) => (digit === "7" ? "8" : "7"));
    const files = [...this.#read].flatMap((path) => unlessFailed(() => this.#files.tryRead(path)) ?? []);
    const places = files.flatMap((file) => occurrences(file, value).map((span) => ({ file, span })));
    return places.slice(0, MAX_EXPERIMENTS).find(({ file, span }) => {
      const project = { ...this.#context.project, files: this.#files.withEdits([splice(file, span, probe)]) };
      return probe !== value && unlessFailed(() => evaluate({ ...this.#context, project })) === probe;
    });
  }
}

/** Goes by the host's view of the files, which for an sdist has no `.git`. */
export function isInRepository(host: Host, folder: string): boolean {
  const marker = join(folder, ".git");
  const isRoot = unlessFailed(() => host.isFolder(marker) || host.isFile(marker));
  return isRoot !== undefined && (isRoot || (folder !== dirname(folder) && isInRepository(host, dirname(folder))));
}
