import { compareVersions, formatVersion, parseVersion, tryParseVersion, type Version } from "../../version/pep440.ts";
import { PHASE_NAMES } from "../../version/spellings.ts";
import type { TextFile } from "../text.ts";
import type { Replacement } from "./field.ts";
import type { Item } from "./python-assignments.ts";

const LEVEL = /^(final|alpha|beta|candidate|a|b|rc|dev|post)$/;

/** A version that Python code keeps in parts, such as `(1, 2, 3)`, `(1, 2, 3, "rc1")` or `(1, 2, 3, "final", 0)`. */
export class VersionTuple {
  /** Where it starts in the file. */
  readonly start: number;
  readonly #file: TextFile;
  readonly #numbers: readonly Item[];
  /** The literals after the numbers. */
  readonly #label: readonly Item[];
  readonly #hasLevel: boolean;
  /** False when the parts are separate variables, so that none can be added or dropped. */
  readonly #canResize: boolean;

  private constructor(file: TextFile, numbers: readonly Item[], rest: readonly Item[], canResize: boolean) {
    const [first, second] = rest;
    this.start = numbers[0]?.start ?? 0;
    this.#file = file;
    this.#numbers = numbers;
    this.#hasLevel = LEVEL.test(first?.text ?? "") && second?.kind === "number";
    const isText = rest.every(({ kind }) => kind === "string" || kind === "none");
    this.#label = this.#hasLevel ? rest.slice(0, 2) : isText ? rest : [];
    this.#canResize = canResize && this.#label.length === rest.length;
  }

  /** Undefined unless the items start with two numbers or more, and go on as a version does. */
  static of(file: TextFile, items: readonly Item[], canResize: boolean): VersionTuple | undefined {
    const count = [...items, undefined].findIndex((item) => !/^\d+$/.test(item?.text ?? ""));
    if (count < 2 || /^\d/.test(items[count]?.text ?? "")) return undefined;
    const tuple = new VersionTuple(file, items.slice(0, count), items.slice(count), canResize);
    return tryParseVersion(tuple.version) && tuple;
  }

  get version(): string {
    const [first = "", ...others] = this.#label.map(({ text }) => text);
    const label = first === "final" ? "" : first.replace("candidate", "rc") + others.join("");
    return this.#numbers.map(({ text }) => text).join(".") + label;
  }

  hasNumbersOf({ release }: Version): boolean {
    return this.#numbers.every(({ text }, index) => BigInt(text) === (release[index] ?? 0n));
  }

  /** A tuple of numbers alone claims nothing about the rest of the version. */
  standsFor(version: Version): boolean {
    const { pre, post, dev } = version;
    const own = parseVersion(this.version);
    const isSameLabel = compareVersions(own, { epoch: 0n, release: own.release, pre, post, dev }) === 0;
    return this.hasNumbersOf(version) && (isSameLabel || this.#label.length === 0);
  }

  /** What makes it stand for a version, in its present shape. Undefined when that shape cannot. */
  follow(spelling: string): Replacement[] | undefined {
    const label = this.#labels(parseVersion(spelling))[0];
    return label && this.#write(spelling, this.#numbers.length, label);
  }

  /** Every way in which code might want the version written here, the likeliest first. */
  guesses(spelling: string): Replacement[][] {
    const version = parseVersion(spelling);
    const suffix = suffixOf(version);
    const { pre, post, dev } = version;
    const serial = String(pre?.number ?? post ?? dev ?? 0n);
    const levels = pre ? [pre.phase, PHASE_NAMES[pre.phase], "candidate"] : ["dev", "post"];
    const relabelled = this.#hasLevel ? levels.map((level) => [level, serial]) : [[`.${suffix}`], [`-${suffix}`]];
    const labels = [...this.#labels(version), ...relabelled, suffix ? [suffix] : []];
    const count = this.#canResize ? Math.max(this.#numbers.length, version.release.length) : this.#numbers.length;
    return [...new Set([this.#numbers.length, count])].flatMap((numbers) =>
      labels
        .filter((label) => this.#canResize || label.length === this.#label.length)
        .map((label) => this.#write(spelling, numbers, label)),
    );
  }

  /** The label in the present shape, if that can hold it. */
  #labels(version: Version): string[][] {
    const { pre, post, dev } = version;
    const [old] = this.#label;
    if (!old) return [[]];
    if (!this.#hasLevel) {
      const suffix = suffixOf(version);
      const label = suffix ? (/^[.-]/.exec(old.text)?.[0] ?? "") + suffix : old.text === "final" ? old.text : "";
      return [this.#label.map((_, index) => (index === 0 ? label : ""))];
    }
    if (post !== undefined || dev !== undefined) return [];
    if (!pre) return [["final", "0"]];
    // sys.version_info says "candidate", and most projects "rc".
    const isCandidate = pre.phase === "rc" && /["']candidate["']/.test(this.#file.text);
    return [[isCandidate ? "candidate" : PHASE_NAMES[pre.phase], String(pre.number)]];
  }

  #write(spelling: string, count: number, label: readonly string[]): Replacement[] {
    const digits = /\d+(?:\.\d+)*(?![\d!])/.exec(spelling)?.[0].split(".") ?? [];
    const old = [...this.#numbers, ...this.#label];
    const mark = old.flatMap(({ kind, end }) => (kind === "string" ? this.#file.text.charAt(end - 1) : []))[0] ?? '"';
    const numbers = Array.from({ length: count }, (_, index) => {
      const text = digits[index] ?? "0";
      // Python has no integer such as 02.
      return (this.#numbers[index] ?? this.#numbers.at(-1))?.kind === "string" ? mark + text + mark : `${BigInt(text)}`;
    });
    const words = label.map((text, index) => {
      if (text === "" && this.#label[index]?.kind === "none") return "None";
      return /^\d+$/.test(text) ? text : mark + text + mark;
    });
    const texts = [...numbers, ...words];
    // The last item that stays takes in those that are added, and covers those that are dropped.
    const last = Math.min(old.length, texts.length) - 1;
    return old.slice(0, last + 1).map(({ start, end }, index) => ({
      start,
      end: index === last ? (old.at(-1)?.end ?? end) : end,
      text: texts.slice(index, index === last ? undefined : index + 1).join(", "),
    }));
  }
}

/** `rc1`, or `post1.dev2`. */
function suffixOf({ pre, post, dev }: Version): string {
  return formatVersion({ epoch: 0n, release: [0n], pre, post, dev }).replace(/^0\.?/, "");
}
