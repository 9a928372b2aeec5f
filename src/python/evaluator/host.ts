import type { Environment } from "../../environment.ts";
import { PyverError } from "../../errors.ts";

export interface SourceFile {
  /** Absolute. */
  readonly path: string;
  /** For messages. */
  readonly name: string;
  readonly text: string;
}

/** The world outside the code. Paths are absolute, and a method throws a `PyverError` for one that it may not read. */
export interface Host {
  /** Where the build starts. */
  readonly folder: string;
  readonly env: Environment;
  /** The path as messages show it. */
  nameOf(path: string): string;
  isFile(path: string): boolean;
  isFolder(path: string): boolean;
  list(folder: string): string[];
  realPath(path: string): string;
  bytes(path: string): Buffer | undefined;
  source(path: string): SourceFile;
}

/** Undefined when the work ends in an expected error. */
export function unlessRefused<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof PyverError) return undefined;
    throw error;
  }
}
