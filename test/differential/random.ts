import { createHash } from "node:crypto";

/** Choices that repeat for the same seed. */
export class Random {
  #seed;
  #drawn = 0;

  constructor(seed: string | number) {
    this.#seed = seed;
  }

  /** At least 0 and below 1. */
  fraction(): number {
    return (
      createHash("sha256")
        .update(`${this.#seed}:${this.#drawn++}`)
        .digest()
        .readUInt32BE() /
      2 ** 32
    );
  }

  /** Both ends are included. */
  integer(low: number, high: number): number {
    return low + Math.floor(this.fraction() * (high - low + 1));
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.integer(0, choices.length - 1)];
  }

  /** One of the choices, or else undefined, which `pyproject` leaves out. */
  maybe<T>(probability: number, choices: readonly T[]): T | undefined {
    return this.chance(probability) ? this.pick(choices) : undefined;
  }

  /** A table in which each key is present with this probability, and has one of its listed values. */
  options(probability: number, choices: Record<string, readonly unknown[]>): Record<string, unknown> {
    const present = Object.entries(choices).filter(() => this.chance(probability));
    return Object.fromEntries(present.map(([key, values]) => [key, this.pick(values)]));
  }

  /** A valid PEP 440 version, mostly plain and not always in normal form. */
  version(): string {
    const release = Array.from({ length: this.pick([3, 3, 3, 3, 2, 2, 1, 4]) }, () =>
      this.pick([0, 1, 1, 2, 3, 9, 10]),
    );
    const suffixes = ["a1", "b2", "rc1", "rc2", "-rc.1", "-beta.3", "-alpha", ".post1", ".dev0", ".dev3", "rc1.post2"];
    return [
      this.maybe(0.03, ["1!"]),
      release.join("."),
      this.maybe(0.3, suffixes),
      this.maybe(0.05, ["+local", "+build.5"]),
    ].join("");
  }
}
