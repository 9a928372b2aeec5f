import type { Environment } from "../../environment.ts";
import type { Assumption } from "../../errors.ts";
import type { ModuleModels } from "./machine.ts";

export interface SourceFile {
  /** Absolute. */
  readonly path: string;
  /** For messages. */
  readonly name: string;
  readonly text: string;
}

export interface ProgramResult {
  readonly status: number;
  readonly stdout: string;
}

/** The world outside the code. Paths are absolute, and a method throws a `PyverError` for one that it may not read. */
export interface Host {
  /** Where the build starts. */
  readonly folder: string;
  readonly env: Environment;
  /** Models of libraries that need more than the evaluator has. */
  readonly libraries?: ModuleModels;
  /** The path as messages show it. */
  nameOf(path: string): string;
  isFile(path: string): boolean;
  isFolder(path: string): boolean;
  list(folder: string): string[];
  realPath(path: string): string;
  bytes(path: string): Buffer | undefined;
  /** `written` stands in for the file's content. */
  source(path: string, written?: Buffer): SourceFile;
  /** The text of a file that was read, by its name in messages; empty for any other. */
  codeOf(name: string): string;
  /** What git gives for these arguments, once the code has changed the `written` files. Undefined when not known. */
  git?(words: readonly string[], folder: string, written: readonly string[]): ProgramResult | undefined;
  /** Records code that was not followed, and is taken not to matter. */
  assume(assumption: Assumption): void;
}
