import { quote } from "../../errors.ts";
import { PythonError, unsupported } from "../exceptions.ts";
import type { Translation } from "./translate.ts";

/** Python's `re.Match`. A group that took no part is undefined. */
export class Match {
  readonly #found: RegExpExecArray;
  readonly #translation: Translation;
  readonly #groupNames: ReadonlyMap<string, number>;

  constructor(found: RegExpExecArray, translation: Translation, groupNames: ReadonlyMap<string, number>) {
    this.#found = found;
    this.#translation = translation;
    this.#groupNames = groupNames;
  }

  /** The text that was searched. */
  get subject(): string {
    return this.#found.input;
  }

  group(group?: 0): string;
  group(group: number | string): string | undefined;
  group(group: number | string = 0): string | undefined {
    return this.#found[this.#capture(group)];
  }

  /** Offsets for JavaScript's `slice`; Python would count a character outside the BMP once. */
  span(group?: 0): [start: number, end: number];
  span(group: number | string): [start: number, end: number] | undefined;
  span(group: number | string = 0): [start: number, end: number] | undefined {
    return this.#found.indices?.[this.#capture(group)];
  }

  groups(): (string | undefined)[] {
    return Array.from({ length: this.#translation.captures.size - 1 }, (_, index) => this.group(index + 1));
  }

  groupdict(): Record<string, string | undefined> {
    return Object.fromEntries([...this.#groupNames].map(([name, number]) => [name, this.group(number)]));
  }

  #capture(group: number | string): number {
    const number = typeof group === "number" ? group : (this.#groupNames.get(group) ?? -1);
    const capture = this.#translation.captures.get(number);
    const label = (): string => (typeof group === "number" ? String(group) : quote(group));
    if (capture === undefined) {
      throw new PythonError("IndexError", `The pattern has no group ${label()}.`, "Add that group to the pattern.");
    }
    const doubt = this.#translation.doubts.get(number);
    if (doubt === "always" || (doubt === "when-unset" && this.#found[capture] === undefined)) {
      throw unsupported(`Group ${label()} of the pattern, which a repeat or look-around may skip or leave empty,`);
    }
    return capture;
  }
}
