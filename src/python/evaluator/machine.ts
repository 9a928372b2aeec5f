import { type Origin, PyverError } from "../../errors.ts";
import type { Statement } from "../syntax/tree.ts";
import { type Budget, Control, Jump } from "./control.ts";
import { Disk } from "./disk.ts";
import { hostAfterWrites } from "./effects/written-host.ts";
import type { Host } from "./host.ts";
import {
  type Arguments,
  type Cause,
  Dict,
  hashOf,
  List,
  type Module,
  type Mutable,
  Native,
  type Scope,
  Stream,
  Unknowable,
  Unknown,
  type Value,
} from "./values.ts";

/** The files, `os.environ` and `sys.argv` as they were at one time. */
export interface ProcessState {
  readonly disk: Disk;
  readonly environ: Dict | undefined;
  readonly argv: Value;
}

/** A call that was made, or may have been. */
export interface Call {
  readonly state?: ProcessState;
  /** Undefined when code that is not followed may have made it. */
  readonly args: Arguments | undefined;
  readonly cause: Cause;
  /** Set when it is no call, but a change to how setuptools treats versions. */
  readonly isPatch?: boolean;
}

/** What outlives one run of the code. */
export interface Session {
  readonly host: Host;
  readonly budget: Budget;
  /** The project's modules that are evaluated when imported. The rest are taken to be unrelated. */
  readonly followed: Map<string, "needed" | "suspect">;
  /** Top-level modules that count as outside the project even when it has a copy. */
  readonly external: readonly string[];
  readonly parsed: Map<string, Statement[]>;
  readonly modules?: ModuleModels | undefined;
  /** `sys.argv`, where the backend sets it. */
  readonly argv?: readonly string[] | undefined;
}

/** The members of modules from outside the project, by their dotted names. */
export type ModuleModels = Readonly<Record<string, (machine: Machine) => Readonly<Record<string, Value>>>>;

/** The state of one run. The abstract methods are the language's recursion, which the modules below it call back. */
export abstract class Machine {
  readonly session: Session;
  readonly host: Host;
  readonly control: Control;
  disk: Disk;
  /** `sys.modules` */
  readonly modules = new Map<string, Module | Unknown>();
  /** The variables of every module and `exec` of the project's. */
  readonly namespaces = new Set<Dict>();
  /** Those of the file that the run starts from. */
  entry: Dict | undefined;
  /** The files of the modules that were imported but not evaluated. */
  readonly skipped = new Set<string>();
  /** Code with imports that may have run without being followed, and the module that it is in. */
  readonly unfollowedImports: { readonly code: string; readonly globals?: Dict; readonly cause: Cause }[] = [];
  /** The name of the file that each text was read from. */
  readonly textsRead = new Map<string, string>();
  /** `sys.path` */
  readonly searchPath: List;
  /** Stands in `sys.path` for the folders of Python's own and of installed packages. */
  readonly installedPackages = new Unknown({ what: "the folders in `sys.path`", origin: {} });
  readonly setupCalls: Call[] = [];
  /** The first error that is certain to stop the real build. */
  failure: Cause | undefined;
  readonly escaped = new Set<Value>();
  /** A value is added each time that something about it stops being known. */
  readonly losses: Mutable[] = [];

  constructor(session: Session) {
    this.session = session;
    this.host = hostAfterWrites(session.host, () => this.disk);
    this.control = new Control(session.budget);
    this.disk = new Disk(session.host);
    this.searchPath = this.list([this.installedPackages]);
  }

  abstract call(callee: Value, args: Arguments): Value;
  abstract execute(statements: readonly Statement[], scope: Scope): void;
  /** Runs source text at the top level of a scope. */
  abstract executeText(text: string, scope: Scope): void;
  abstract evaluateText(text: string, scope: Scope, only?: "literal"): Value;
  /** Hands values to code that is not followed, which may keep, change or call them. */
  abstract escape(values: readonly Value[], cause: Cause): void;
  abstract library(name: string): Module | undefined;

  list(items: Iterable<Value>): List {
    const all = [...items];
    this.control.spend(all.length);
    return Object.assign(new List(this.control.tick()), { items: all });
  }

  dict(pairs: Iterable<readonly [Value, Value]> = []): Dict {
    const dict = new Dict(this.control.tick());
    for (const [key, value] of pairs) {
      this.control.spend();
      const hash = hashOf(key);
      dict.entries.set(hash, { key: dict.entries.get(hash)?.key ?? key, value, origin: this.control.origin });
    }
    return dict;
  }

  stream(source: Iterable<Value>, holds: readonly Value[]): Stream {
    return Object.assign(new Stream(this.control.tick()), { source: source[Symbol.iterator](), holds });
  }

  callWith(callee: Value, ...positional: Value[]): Value {
    return this.call(callee, { positional, keywords: this.dict() });
  }

  /** Whatever cannot be followed may also raise. */
  unknown(why: Cause | string, name?: string, args?: Arguments): Unknown {
    const cause = this.control.cause(why);
    this.control.mayJump("raise", cause);
    return new Unknown(cause, name, args);
  }

  /** Runs an operation. If it cannot be followed, its operands are assumed to be changed or kept by it. */
  attempt<T>(operands: readonly Value[], work: () => T): T | Unknown {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Unknowable)) throw error;
      const cause = this.control.cause(error.cause);
      this.escape(operands, cause);
      return this.unknown(cause);
    }
  }

  /** Runs code that Python may or may not run. */
  maybe(cause: Cause, work: () => void): void {
    const { control, disk } = this;
    const doubts = control.regionsInDoubt;
    const jump = control.run({ kind: "branch", doubt: { cause, since: control.tick() } }, work);
    // Such as `if sys.argv[-1] == "publish": os.system(...); sys.exit()`, which a successful build never enters.
    const endsTheBuild = jump?.kind === "raise" && !control.isInTry && control.regionsInDoubt === doubts;
    if (endsTheBuild) this.disk = disk;
  }

  /** For an exception that Python is certain to raise. Outside a `try`, the version may be readable in spite of it. */
  fail(type: string, what: string): never {
    const cause = this.control.cause(`${what} (${type})`);
    if (this.control.isInTry) throw new Jump("raise", new Native(type, {}), cause);
    if (!this.control.doubtAbout()) this.failure ??= cause;
    throw new Unknowable(cause);
  }

  /** Asks the host or the model of Python's library, which throw expected errors for what they cannot do. */
  ask<T>(question: () => T): T {
    try {
      return question();
    } catch (error) {
      if (!(error instanceof PyverError)) throw error;
      const origin: Origin = error.file === undefined ? this.control.origin : { file: error.file, line: error.line };
      throw new Unknowable({ what: `something that cannot be followed (${error.message.slice(0, -1)})`, origin });
    }
  }
}
