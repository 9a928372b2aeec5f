// The evaluator cannot pause. So a generator is run to its end, and whatever uses it is called at each `yield`.
import { Jump } from "./control.ts";
import type { Machine } from "./machine.ts";
import { forChange } from "./store.ts";
import { type Cause, Generated, Unknowable, unsupported, type Value } from "./values.ts";

export function createGenerator(machine: Machine, holds: readonly Value[], run: Generated["run"]): Generated {
  const generator = new Generated(machine.control.tick(), run);
  generator.holds = holds;
  generator.source = { next: () => unsupported("a generator that is used one item at a time") };
  return generator;
}

function start(machine: Machine, generator: Generated): Generated["run"] {
  const { run } = forChange(machine, generator);
  generator.run = () => unsupported("a generator that uses itself");
  return (onYield) => {
    try {
      run(onYield);
    } finally {
      generator.run = () => {};
      generator.source = [].values();
    }
  };
}

/** All the items, for a caller that does nothing between them. */
export function drain(machine: Machine, generator: Generated): Value[] {
  const { control } = machine;
  const items: Value[] = [];
  const depth = control.depth;
  let doubt: Cause | undefined;
  start(
    machine,
    generator,
  )((item) => {
    doubt ??= item === undefined ? control.cause("code that is not followed") : control.doubtSince(depth);
    items.push(item ?? null);
  });
  if (!doubt) return items;
  machine.escape(items, doubt);
  throw new Unknowable(doubt);
}

/** Runs the body of a `with` at the generator's `yield`, as `contextlib.contextmanager` does. */
export function runAround(machine: Machine, generator: Generated, body: (entered: Value) => void): void {
  const { control } = machine;
  const depth = control.depth;
  let pending: Jump | undefined;
  let hasYielded = false;
  start(
    machine,
    generator,
  )((entered) => {
    const isFirst = !hasYielded;
    hasYielded = true;
    control.outside(depth, () => {
      try {
        if (entered !== undefined && isFirst) body(entered);
        else {
          const unknown = machine.unknown("code that is not followed");
          machine.maybe(unknown.cause, () => body(unknown));
        }
      } catch (jump) {
        // The generator sees only exceptions. It runs to its end before any other jump goes on.
        if (!(jump instanceof Jump) || jump.kind === "raise") throw jump;
        const doubt = control.doubtSince(depth);
        if (doubt) control.mayJump(jump.kind, doubt);
        else pending = jump;
      }
    });
  });
  if (!hasYielded) machine.fail("RuntimeError", "a context manager that does not yield");
  if (pending) throw pending;
}
