import { NeedsPythonError, type Origin } from "../../errors.ts";
import type { Cause, Mutable, Value } from "./values.ts";

const MAX_STEPS = 1_000_000;
const MAX_DEPTH = 400;
const MAX_MILLISECONDS = 2000;
const STEPS_BETWEEN_CLOCK_READS = 1000;

/** A `return`, `break`, `continue` or `raise` on its way to the region that takes it. */
export class Jump {
  readonly kind: "return" | "break" | "continue" | "raise";
  readonly value: Value;
  readonly cause: Cause;

  constructor(kind: Jump["kind"], value: Value, cause: Cause) {
    this.kind = kind;
    this.value = value;
    this.cause = cause;
  }
}

const TARGETS = { return: "function", break: "loop", continue: "loop", raise: "try" } as const;

/** A stretch of code. Once it is in doubt, the rest of it may or may not run. */
export interface Region {
  kind: "function" | "loop" | "try" | "branch";
  /** For a `try`: whether all its handlers end the build, so that it is as if the exception were not caught. */
  readonly isFatal?: boolean;
  doubt?: { readonly cause: Cause; readonly since: number };
}

/** Limits on the work for one question, over all the runs that it takes. */
export class Budget {
  #steps = 0;
  #nextClockRead = 0;
  #start = process.cpuUsage();

  /** Other work may have run since the last question. */
  restartClock(): void {
    this.#start = process.cpuUsage();
  }

  /** For after a question whose work is not to count against later ones. */
  refill(): void {
    this.#steps = 0;
    this.#nextClockRead = 0;
  }

  spend(steps: number, origin: Origin): void {
    this.#steps += steps;
    if (this.#steps > MAX_STEPS) throw exceeded(`${MAX_STEPS} steps`, origin);
    if (this.#steps >= this.#nextClockRead) this.readClock(origin);
  }

  readClock(origin: Origin): void {
    this.#nextClockRead = this.#steps + STEPS_BETWEEN_CLOCK_READS;
    // Processor time, so that a busy machine gives the same answer as an idle one.
    if (process.cpuUsage(this.#start).user > MAX_MILLISECONDS * 1000) throw exceeded(`${MAX_MILLISECONDS} ms`, origin);
  }
}

function exceeded(limit: string, origin: Origin): NeedsPythonError {
  return new NeedsPythonError(`Following this code goes past the limit of ${limit}.`, origin);
}

/** Tracks where evaluation is, and whether the code there is certain to run. */
export class Control {
  origin: Origin = {};
  /** What a bare `raise` raises again, where that is certain. */
  handled: Jump | undefined;
  readonly #budget: Budget;
  readonly #regions: Region[] = [];
  #clock = 0;
  #depth = 0;

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  tick(): number {
    return ++this.#clock;
  }

  spend(steps = 1): void {
    this.#budget.spend(steps, this.origin);
  }

  /** For after a step that can take long. */
  readClock(): void {
    this.#budget.readClock(this.origin);
  }

  nested<T>(work: () => T): T {
    this.spend();
    if (this.#depth >= MAX_DEPTH) throw exceeded(`${MAX_DEPTH} levels of nesting`, this.origin);
    this.#depth++;
    try {
      return work();
    } finally {
      this.#depth--;
    }
  }

  cause(cause: Cause | string): Cause {
    return typeof cause === "string" ? { what: cause, origin: this.origin } : cause;
  }

  /** Why a change to the value may not happen. A value made since the doubt arose exists only if the code does run. */
  doubtAbout(target?: Mutable): Cause | undefined {
    return this.#regions.findLast(({ doubt }) => doubt && doubt.since > (target?.born ?? 0))?.doubt?.cause;
  }

  /** Why a jump from here may not be the one that reaches its region. */
  doubtWithin(kind: Jump["kind"]): Cause | undefined {
    const target = this.#regions.findLastIndex((region) => region.kind === TARGETS[kind]);
    return this.#regions.slice(Math.max(target, 0)).find((region) => region.doubt)?.doubt?.cause;
  }

  get depth(): number {
    return this.#regions.length;
  }

  /** Why the code here may not run, although the code at that depth does. */
  doubtSince(depth: number): Cause | undefined {
    return this.#regions.slice(depth).find((region) => region.doubt)?.doubt?.cause;
  }

  /** Runs code that is written at that depth, so that the regions entered since take its exceptions but no other jump. */
  outside(depth: number, work: () => void): void {
    const { origin } = this;
    const passed = this.#regions.slice(depth).map((region) => ({ region, kind: region.kind }));
    for (const { region, kind } of passed) if (kind !== "try") region.kind = "branch";
    try {
      work();
    } finally {
      for (const { region, kind } of passed) region.kind = kind;
      this.origin = origin;
    }
  }

  get isInTry(): boolean {
    return this.#regions.some((region) => region.kind === "try");
  }

  get regionsInDoubt(): number {
    return this.#regions.filter((region) => region.doubt).length;
  }

  /** Runs code in a region, and returns the jump that ended it, unless that is certain and goes further. */
  run(region: Region, work: () => void): Jump | undefined {
    const origin = this.origin;
    this.#regions.push(region);
    try {
      work();
      return undefined;
    } catch (jump) {
      if (!(jump instanceof Jump) || (TARGETS[jump.kind] !== region.kind && !region.doubt)) throw jump;
      if (region.doubt) this.mayJump(jump.kind, region.doubt.cause);
      return jump;
    } finally {
      this.#regions.pop();
      this.origin = origin;
    }
  }

  /**
   * Puts in doubt the code that a jump would skip. An exception outside any `try` skips nothing that matters: the
   * build fails, and has no version to differ from.
   */
  mayJump(kind: Jump["kind"], cause: Cause): void {
    const isTarget = (region: Region): boolean => region.kind === TARGETS[kind] && !region.isFatal;
    const target = kind === "raise" ? this.#regions.findIndex(isTarget) : this.#regions.findLastIndex(isTarget);
    if (target < 0) return;
    const doubt = { cause, since: this.tick() };
    for (const region of this.#regions.slice(target)) region.doubt ??= doubt;
  }
}
