import type { Handler, Statement, StatementOf } from "../syntax/tree.ts";
import { type Control, Jump, type Region } from "./control.ts";
import { assign, evaluate, truthOf } from "./expressions.ts";
import { iterate } from "./iteration.ts";
import { catches } from "./library/exceptions.ts";
import type { Machine } from "./machine.ts";
import { bind } from "./store.ts";
import { behaviourOf, type Cause, Native, type Scope, Unknown, unsupported, type Value } from "./values.ts";

export function executeIf(machine: Machine, scope: Scope, { test, body, otherwise }: StatementOf<"if">): void {
  const holds = truthOf(machine, evaluate(machine, scope, test));
  if (holds instanceof Unknown) maybeExecute(machine, scope, holds.cause, [body, otherwise]);
  else machine.execute(holds ? body : otherwise, scope);
}

function maybeExecute(machine: Machine, scope: Scope, cause: Cause, blocks: readonly Statement[][]): void {
  for (const block of blocks) machine.maybe(cause, () => machine.execute(block, scope));
}

export function executeWhile(machine: Machine, scope: Scope, node: StatementOf<"while">): void {
  executeLoop(machine, scope, node, {
    advance: () => truthOf(machine, evaluate(machine, scope, node.test)),
    maybeAdvance: () => evaluate(machine, scope, node.test),
  });
}

export function executeFor(machine: Machine, scope: Scope, node: StatementOf<"for">): void {
  const iterable = evaluate(machine, scope, node.iterable);
  const items = iterate(machine, iterable);
  executeLoop(machine, scope, node, {
    advance() {
      const step = machine.attempt([iterable], () => items.next());
      if (step instanceof Unknown) return step;
      if (!step.done) assign(machine, scope, node.target, step.value);
      return !step.done;
    },
    maybeAdvance(cause) {
      machine.escape([iterable], cause);
      assign(machine, scope, node.target, machine.unknown(cause));
    },
  });
}

interface LoopHeader {
  /** Whether there is another round. */
  advance(): boolean | Unknown;
  /** The effects of starting a round that may not happen. */
  maybeAdvance(cause: Cause): void;
}

function executeLoop(machine: Machine, scope: Scope, node: StatementOf<"for" | "while">, header: LoopHeader): void {
  const round = (region: Region): Jump | undefined =>
    machine.control.run(region, () => machine.execute(node.body, scope));
  let doubt: Cause | undefined;
  while (!doubt) {
    const again = header.advance();
    if (again === false) {
      machine.execute(node.otherwise, scope);
      return;
    }
    const region: Region = { kind: "loop" };
    const jump = again === true ? round(region) : undefined;
    doubt = again === true ? region.doubt?.cause : again.cause;
    if (jump?.kind === "break" && !doubt) return;
  }
  const cause = doubt;
  untilNothingChanges(machine, () =>
    machine.maybe(cause, () => {
      header.maybeAdvance(cause);
      round({ kind: "loop" });
    }),
  );
  maybeExecute(machine, scope, cause, [node.otherwise]);
}

/** Code in doubt only ever makes older values unknown, so repeating it soon covers any number of rounds. */
function untilNothingChanges(machine: Machine, round: () => void): void {
  const start = machine.control.tick();
  let before: number;
  do {
    before = machine.losses.length;
    round();
  } while (machine.losses.slice(before).some((changed) => changed.born < start));
}

export function executeTry(machine: Machine, scope: Scope, node: StatementOf<"try">): void {
  // A jump out of `finally` swallows any exception.
  const mayCatch = node.handlers.length > 0 || node.cleanup.some(mayLeave);
  const cleanUp = (): void => whileHandling(machine.control, undefined, () => machine.execute(node.cleanup, scope));
  try {
    if (mayCatch) executeHandled(machine, scope, node);
    else machine.execute(node.body, scope);
  } catch (jump) {
    if (jump instanceof Jump) cleanUp();
    throw jump;
  }
  cleanUp();
}

function whileHandling(control: Control, caught: Jump | undefined, work: () => void): void {
  const outer = control.handled;
  control.handled = caught;
  try {
    work();
  } finally {
    control.handled = outer;
  }
}

function mayLeave(statement: Statement): boolean {
  return (
    ["return", "break", "continue", "opaque", "with", "match"].includes(statement.kind) || "otherwise" in statement
  );
}

const REPORTS = ["print", "write", "warn", "warning", "error", "exception", "print_exc"];

/** Whether the block only says what went wrong, and then raises or exits. */
function endsTheBuild(block: readonly Statement[]): boolean {
  const called = (statement: Statement): string => {
    const callee =
      statement.kind === "expression" && statement.value.kind === "call" ? statement.value.callee : undefined;
    return callee?.kind === "name" || callee?.kind === "attribute" ? callee.name : "";
  };
  const last = block.at(-1);
  const isText = (statement: Statement): boolean =>
    statement.kind === "assign" && ["constant", "template"].includes(statement.value.kind);
  const reportsOnly = block.slice(0, -1).every((statement) => REPORTS.includes(called(statement)) || isText(statement));
  return reportsOnly && last !== undefined && (last.kind === "raise" || exits(last));
}

function exits(statement: Statement): boolean {
  if (statement.kind !== "expression" || statement.value.kind !== "call") return false;
  const { callee } = statement.value;
  return (
    callee.kind === "attribute" && callee.name === "exit" && callee.owner.kind === "name" && callee.owner.name === "sys"
  );
}

function executeHandled(
  machine: Machine,
  scope: Scope,
  { body, handlers, otherwise, cleanup }: StatementOf<"try">,
): void {
  const isFatal = !cleanup.some(mayLeave) && handlers.every((handler) => endsTheBuild(handler.body));
  const region: Region = { kind: "try", isFatal };
  const raised = machine.control.run(region, () => machine.execute(body, scope));
  const { control } = machine;
  const handle = ({ name, body }: Handler, caught?: Jump): void => {
    if (name) bind(machine, scope, name, new Unknown(machine.control.cause("an exception that was caught")));
    whileHandling(control, caught, () => machine.execute(body, scope));
  };
  const maybeHandle = (cause: Cause): void => {
    machine.control.mayJump("raise", cause);
    for (const handler of handlers) machine.maybe(cause, () => handle(handler));
  };
  if (region.doubt) {
    maybeHandle(region.doubt.cause);
    maybeExecute(machine, scope, region.doubt.cause, [otherwise]);
  } else if (raised) {
    const handler = machine.attempt([], () =>
      handlers.find(({ type }) => !type || catches(evaluate(machine, scope, type), raised.value)),
    );
    if (handler === undefined) throw raised;
    if (handler instanceof Unknown) maybeHandle(handler.cause);
    else handle(handler, raised);
  } else machine.execute(otherwise, scope);
}

export function executeWith(machine: Machine, scope: Scope, node: StatementOf<"with">): void {
  const context = evaluate(machine, scope, node.context);
  const run = (entered: Value): void => {
    if (node.target) assign(machine, scope, node.target, entered);
    machine.execute(node.body, scope);
  };
  if (context instanceof Native && context.behaviour.isContext) {
    run(context);
    return;
  }
  let hasRun = false;
  const outcome = machine.attempt([context], () => {
    const enter = behaviourOf(context)?.enter ?? unsupported("a context manager", context);
    enter((entered) => {
      hasRun = true;
      run(entered);
    });
  });
  if (hasRun || !(outcome instanceof Unknown)) return;
  // Any other context manager may swallow an exception.
  const { cause } = outcome;
  const entered = machine.unknown(cause);
  if (machine.control.run({ kind: "try" }, () => run(entered))) machine.unknown(cause);
}
