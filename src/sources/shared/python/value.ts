import type { Environment } from "../../../environment.ts";
import { ConfigurationError, type Origin, type Problem } from "../../../errors.ts";
import type { Project } from "../../../project/project.ts";
import type { Span, TextFile } from "../../../project/text.ts";
import type { ModuleModels } from "../../../python/evaluator/machine.ts";

export interface PythonContext {
  readonly project: Project;
  readonly env: Environment;
}

/** Where a value is written out, without its quotes. */
export interface Place {
  readonly file: TextFile;
  readonly span: Span;
}

export interface PythonValue {
  /** As JSON would hold it. */
  readonly value: unknown;
  readonly origin: Origin;
  /** Set when the value is plain here, but Python would fail before it got to it. */
  readonly buildFailure: Problem | undefined;
  /** Undefined when the value is worked out, so that no one piece of text stands for it. */
  locate(): Place | undefined;
}

export interface ModuleQuestion {
  /** `__version__` by default. */
  readonly expression?: string | undefined;
  /** The setting that holds the expression. */
  readonly origin?: Origin | undefined;
  /** Absolute folders in which top-level imports are found. */
  readonly searchPaths?: readonly string[] | undefined;
  /** The name that the backend gives the module in `sys.modules`, which relative imports need. */
  readonly moduleName?: string | undefined;
  readonly modules?: ModuleModels;
  /** Make text of it as setuptools' `attr` does: call a function, and join a sequence with dots. */
  readonly asAttr?: boolean;
}

/** The module runs, but leaves the variable that is asked for undefined. */
export class UndefinedVariableError extends ConfigurationError {
  constructor(variable: string, file: TextFile) {
    super(`The file does not define \`${variable}\`.`, "Define it, or correct the setting that names it.", {
      file: file.name,
    });
  }
}

/** flit takes the first string that is assigned. setuptools takes the first assignment if it is a literal of any type. */
export type LiteralRule = "first-string" | "first-assignment";

const MAX_OCCURRENCES = 50;

/** The first places where a file has the text. */
export function occurrences(file: TextFile, text: string): Span[] {
  const spans: Span[] = [];
  let start = text === "" ? -1 : file.text.indexOf(text);
  for (; start >= 0 && spans.length < MAX_OCCURRENCES; start = file.text.indexOf(text, start + 1)) {
    spans.push({ start, end: start + text.length });
  }
  return spans;
}
