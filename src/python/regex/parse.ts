import { LimitError, quote } from "../../errors.ts";
import { checkDepth } from "../exceptions.ts";
import { characterSet, codeOf, parseClass, parseEscape } from "./parse-characters.ts";
import { Scanner } from "./scanner.ts";
import { type Node, type Tree, widthOf } from "./tree.ts";

const MAX_LENGTH = 20_000;
const MAX_COUNT = 2 ** 32 - 2;
const NEWLINE = 10;
const SHORT_QUANTIFIERS: Readonly<Record<string, [number, number]>> = {
  "*": [0, Infinity],
  "+": [1, Infinity],
  "?": [0, 1],
};

/** Reads a pattern as Python 3.11 and later do. `flags` holds letters out of `aimsux`. */
export function parsePattern(pattern: string, flags: string): Tree {
  if (pattern.length > MAX_LENGTH) {
    throw new LimitError(`The pattern is longer than ${MAX_LENGTH} characters.`, "Shorten it.");
  }
  return new Parser(pattern).parse(flags);
}

class Parser {
  readonly #scanner: Scanner;
  /** A group gets here when it closes. */
  readonly #groups = new Map<number, Node>();
  readonly #groupNames = new Map<string, number>();
  #groupCount = 0;
  #highestCondition = 0;
  #groupsBeforeLookbehind = Infinity;
  #depth = 0;

  constructor(pattern: string) {
    this.#scanner = new Scanner(pattern, "regular expression");
  }

  parse(givenFlags: string): Tree {
    const root = this.#choice(this.#globalFlags(givenFlags));
    if (!this.#scanner.isAtEnd) this.#scanner.fail("a ) closes nothing");
    if (this.#highestCondition > this.#groupCount) this.#scanner.fail(`there is no group ${this.#highestCondition}`);
    return { root, groups: this.#groups, groupNames: this.#groupNames };
  }

  #globalFlags(given: string): string {
    let flags = given;
    for (;;) {
      this.#skipComments(flags);
      const more = this.#scanner.read(/\(\?([aimsux]+)\)/y)?.[1];
      if (more === undefined) return this.#checkFlags(flags);
      flags += more;
    }
  }

  #checkFlags(flags: string): string {
    return flags.includes("a") && flags.includes("u") ? this.#scanner.fail("the flags a and u conflict") : flags;
  }

  #skipComments(flags: string): void {
    const comment = /\(\?#(?:[^\\)]|\\.)*\)/sy;
    const filler = /[ \t\n\r\v\f]+|#(?:[^\\\n]|\\.)*/sy;
    while (this.#scanner.read(comment) || (flags.includes("x") && this.#scanner.read(filler)));
  }

  #choice(flags: string): Node {
    const first = this.#sequence(flags);
    const items = [first];
    while (this.#scanner.eat("|")) items.push(this.#sequence(flags));
    return items.length === 1 ? first : { kind: "choice", items };
  }

  #sequence(flags: string): Node {
    checkDepth(++this.#depth);
    const items: Node[] = [];
    this.#skipComments(flags);
    while (!this.#scanner.isAtEnd && !this.#scanner.sees("|") && !this.#scanner.sees(")")) {
      if (this.#counts()) this.#scanner.fail("there is nothing to repeat");
      const atom = this.#atom(flags);
      this.#skipComments(flags);
      items.push(atom.kind === "anchor" || atom.kind === "boundary" ? atom : this.#repeated(atom));
      this.#skipComments(flags);
    }
    this.#depth--;
    return { kind: "sequence", items };
  }

  /** Braces that hold anything but counts are ordinary characters. */
  #counts(): [min: number, max: number] | undefined {
    const found = this.#scanner.read(/[*+?]|\{(?:(\d+)|(\d*),(\d*))\}/y);
    if (!found) return undefined;
    const [text, exact, min = exact, max = exact] = found;
    if (Number(min) > MAX_COUNT || Number(max) > MAX_COUNT) this.#scanner.fail(`${text} is too many repeats`);
    if (max && Number(min) > Number(max)) this.#scanner.fail(`the counts in ${text} are in the wrong order`);
    return SHORT_QUANTIFIERS[text] ?? [Number(min), max ? Number(max) : Infinity];
  }

  #repeated(body: Node): Node {
    const counts = this.#counts();
    if (!counts) return body;
    const [min, max] = counts;
    if (!this.#scanner.eat("+")) return { kind: "repeat", body, min, max, isLazy: this.#scanner.eat("?") };
    // A possessive repeat does not go back into an earlier round either.
    const round: Node = body.kind === "set" ? body : { kind: "atomic", body };
    return { kind: "atomic", body: { kind: "repeat", body: round, min, max, isLazy: false } };
  }

  #atom(flags: string): Node {
    const character = this.#scanner.next("it ends early");
    switch (character) {
      case "(":
        return this.#parenthesised(flags);
      case "[":
        return parseClass(this.#scanner, flags);
      case "\\":
        return this.#escape(flags);
      case ".":
        return characterSet(flags.includes("s") ? [] : [NEWLINE], "", true);
      case "^":
        return { kind: "anchor", at: flags.includes("m") ? "line-start" : "start" };
      case "$":
        return { kind: "anchor", at: flags.includes("m") ? "line-end" : "last-line-end" };
      default:
        return characterSet([codeOf(character)], flags);
    }
  }

  #escape(flags: string): Node {
    const scanner = this.#scanner;
    if (scanner.eat("A")) return { kind: "anchor", at: "start" };
    if (scanner.eat("Z") || scanner.eat("z")) return { kind: "anchor", at: "end" };
    const boundary = scanner.read(/[bB]/y)?.[0];
    if (boundary) return { kind: "boundary", isNegated: boundary === "B", isAscii: flags.includes("a") };
    const number = scanner.read(/(?![0-7]{3})[1-9]\d?/y)?.[0];
    return number ? this.#reference(Number(number), flags) : characterSet([parseEscape(scanner)], flags);
  }

  #reference(number: number, flags: string): Node {
    const body = number <= this.#groupsBeforeLookbehind ? this.#groups.get(number) : undefined;
    if (!body) return this.#scanner.fail(`group ${number} cannot be referred to here`);
    return { kind: "reference", number, width: widthOf(body), ignoresCase: flags.includes("i") };
  }

  #numberOf(name: string): number {
    return this.#groupNames.get(name) ?? this.#scanner.fail(`no group is named ${quote(name)}`);
  }

  #parenthesised(flags: string): Node {
    const scanner = this.#scanner;
    if (!scanner.eat("?")) return this.#group(flags);
    if (scanner.eat("P<")) return this.#group(flags, scanner.until(">"));
    if (scanner.eat("P=")) return this.#reference(this.#numberOf(scanner.until(")")), flags);
    if (scanner.eat(">")) return { kind: "atomic", body: this.#body(flags) };
    if (scanner.eat("(")) return this.#conditional(scanner.until(")"), flags);
    const look = scanner.read(/<?[=!]/y)?.[0];
    if (!look) return this.#body(this.#scopedFlags(flags));
    const isBehind = look.startsWith("<");
    const body = isBehind ? this.#lookbehindBody(flags) : this.#body(flags);
    return { kind: "look", isBehind, isNegated: look.endsWith("!"), body };
  }

  #scopedFlags(outer: string): string {
    const scanner = this.#scanner;
    if (scanner.read(/[aimsux]+\)/y)) scanner.fail("global flags must come first");
    if (scanner.sees("<")) scanner.fail("a named group is written (?P<name>...)");
    const [, on = "", off = ""] =
      scanner.read(/([aimsux]*)(?:-([imsx]+))?:/y) ?? scanner.fail("(? starts nothing known");
    if ([...off].some((flag) => on.includes(flag))) scanner.fail("a flag is turned on and off");
    const dropped = on.includes("u") ? `${off}a` : off;
    return [...new Set(outer + this.#checkFlags(on))].filter((flag) => !dropped.includes(flag)).join("");
  }

  #body(flags: string): Node {
    const body = this.#choice(flags);
    return this.#scanner.eat(")") ? body : this.#scanner.fail(") is missing");
  }

  #group(flags: string, name?: string): Node {
    const number = ++this.#groupCount;
    if (name !== undefined) {
      const isIdentifier = /^[a-z_]\w*$/i.test(name) || /^[\p{XIDS}_]\p{XIDC}*$/u.test(name);
      if (!isIdentifier) this.#scanner.fail(`${quote(name)} cannot name a group`);
      if (this.#groupNames.has(name)) this.#scanner.fail(`two groups are named ${quote(name)}`);
      this.#groupNames.set(name, number);
    }
    const body = this.#body(flags);
    this.#groups.set(number, body);
    return { kind: "group", number, body };
  }

  #lookbehindBody(flags: string): Node {
    const outer = this.#groupsBeforeLookbehind;
    this.#groupsBeforeLookbehind = Math.min(outer, this.#groupCount);
    const body = this.#body(flags);
    this.#groupsBeforeLookbehind = outer;
    const [min, max] = widthOf(body);
    return min === max && max <= MAX_COUNT ? body : this.#scanner.fail("a look-behind must have a fixed width");
  }

  #conditional(name: string, flags: string): Node {
    const number = /^0*[1-9]\d*$/.test(name) ? Number(name) : this.#numberOf(name);
    if (this.#groupsBeforeLookbehind !== Infinity) this.#reference(number, flags);
    this.#highestCondition = Math.max(this.#highestCondition, number);
    const yes = this.#sequence(flags);
    const no: Node = this.#scanner.eat("|") ? this.#sequence(flags) : { kind: "sequence", items: [] };
    if (!this.#scanner.eat(")")) this.#scanner.fail("a conditional must end after two branches");
    return { kind: "conditional", number, items: [yes, no] };
  }
}
