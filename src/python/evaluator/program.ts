import { ConfigurationError, NeedsPythonError, type Origin, type Problem, PyverError } from "../../errors.ts";
import { Budget, Jump } from "./control.ts";
import type { Host, SourceFile } from "./host.ts";
import { createModule, packageFolder, runModule, UNREGISTERED } from "./imports.ts";
import { interferingModules } from "./interference.ts";
import { Interpreter } from "./interpreter.ts";
import type { Machine, ModuleModels, Session } from "./machine.ts";
import { moduleScope } from "./names.ts";
import { type Cause, type Scope, Unknown } from "./values.ts";

export type { ModuleModels };

export interface ProgramOptions extends Pick<Session, "modules" | "argv"> {
  /** The module's name in `sys.modules`. Without one it is not registered there. */
  readonly moduleName?: string | undefined;
  /** Run it as `__main__`. */
  readonly isScript?: boolean;
  /** The absolute folders at the front of `sys.path`. */
  readonly searchPaths?: readonly string[] | undefined;
  readonly external?: readonly string[];
}

export interface Answer<T> {
  readonly value: T;
  /** Set when the code is certain to raise, although the answer does not depend on that part. */
  readonly failure: Problem | undefined;
}

/** A Python file and what it imports from the project. A module is evaluated only once an answer turns out to need it. */
export class Program {
  readonly #source: SourceFile;
  readonly #options: ProgramOptions;
  #session: Session;
  #latest: { machine: Machine; scope: Scope } | undefined;

  constructor(host: Host, source: SourceFile, options: ProgramOptions) {
    this.#source = source;
    this.#options = options;
    const { external = [], modules, argv } = options;
    this.#session = { host, budget: new Budget(), followed: new Map(), external, modules, argv, parsed: new Map() };
  }

  /** Asks about the state after the file has run. `subject` starts the sentence that says why it cannot be known. */
  ask<T>(subject: string, origin: Origin, question: (machine: Machine, scope: Scope) => T): Answer<T> {
    const { followed, budget } = this.#session;
    budget.restartClock();
    for (;;) {
      this.#latest ??= this.#run();
      const { machine, scope } = this.#latest;
      machine.control.origin = origin;
      const outcome = answer(machine, () => ({
        value: question(machine, scope),
        suspects: interferingModules(machine),
      }));
      if (outcome instanceof Unknown) {
        if (outcome.cause.wants === undefined) throw refusal(subject, outcome.cause);
        followed.set(outcome.cause.wants, "needed");
      } else if (outcome.suspects.length > 0) {
        for (const file of outcome.suspects) followed.set(file, "suspect");
      } else return { value: outcome.value, failure: machine.failure && failureOf(machine.failure) };
      this.#latest = undefined;
    }
  }

  /** For a question that may be given up. If it is, later ones do not pay for the modules that it had followed. */
  tryAsk<T>(origin: Origin, question: (machine: Machine, scope: Scope) => T): T | PyverError {
    const followed = new Map(this.#session.followed);
    try {
      return this.ask("What the code does", origin, question).value;
    } catch (error) {
      if (!(error instanceof PyverError)) throw error;
      this.#session = { ...this.#session, followed };
      this.#latest = undefined;
      return error;
    } finally {
      this.#session.budget.refill();
    }
  }

  #run(): { machine: Machine; scope: Scope } {
    const { moduleName, isScript, searchPaths = [] } = this.#options;
    const { path, name } = this.#source;
    const machine = new Interpreter(this.#session);
    machine.control.origin = { file: name };
    machine.searchPath.items.unshift(...searchPaths);
    // hatchling names the module after its path, which no import can reach.
    const module = createModule(
      machine,
      isScript ? "__main__" : (moduleName ?? UNREGISTERED),
      path,
      packageFolder(path),
    );
    machine.entry = module.variables;
    if (moduleName !== undefined) machine.modules.set(moduleName, module);
    try {
      runModule(machine, module.variables, this.#source);
    } catch (error) {
      const exitsAfterSetup = error instanceof Jump && machine.setupCalls.some((call) => call.args);
      if (!exitsAfterSetup) throw asError(error);
    }
    return { machine, scope: moduleScope(machine, module.variables, undefined) };
  }
}

function answer<T>(machine: Machine, question: () => T): T | Unknown {
  try {
    return machine.attempt([], question);
  } catch (error) {
    throw asError(error);
  }
}

/** An exception that nothing caught is the project's own fault. */
function asError(thrown: unknown): unknown {
  if (!(thrown instanceof Jump)) return thrown;
  const { message, remedy, ...origin } = failureOf(thrown.cause);
  return new ConfigurationError(message, remedy, origin);
}

function failureOf({ what, origin }: Cause): Problem {
  return {
    message: `The build stops here because of ${what}.`,
    remedy: "Correct the code, or add what it needs.",
    ...origin,
  };
}

export function refusal(subject: string, { what, origin, isBranch }: Cause): NeedsPythonError {
  return new NeedsPythonError(
    `${subject} depends on ${isBranch ? "code that may or may not run, because of " : ""}${what}.`,
    origin,
  );
}
