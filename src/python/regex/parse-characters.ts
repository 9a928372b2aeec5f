import { unsupported } from "../exceptions.ts";
import type { Scanner } from "./scanner.ts";
import type { Category, CharacterSet, Range } from "./tree.ts";

/** A code point or a category. */
type Member = number | Category;

export function characterSet(members: readonly (Member | Range)[], flags: string, isNegated = false): CharacterSet {
  return {
    kind: "set",
    isNegated,
    ranges: members
      .filter((member) => typeof member !== "string")
      .map((member): Range => (typeof member === "number" ? [member, member] : member)),
    categories: members.filter((member) => typeof member === "string"),
    ignoresCase: flags.includes("i"),
    isAscii: flags.includes("a"),
  };
}

/** After the `[`. A `]` in first place and a `-` in first or last place stand for themselves. */
export function parseClass(scanner: Scanner, flags: string): CharacterSet {
  const isNegated = scanner.eat("^");
  const members: (Member | Range)[] = [];
  while (members.length === 0 || !scanner.eat("]")) {
    const first = parseMember(scanner);
    members.push(!scanner.sees("-]") && scanner.eat("-") ? parseRange(scanner, first) : first);
  }
  return characterSet(members, flags, isNegated);
}

/** After a backslash, in a class or outside of one. */
export function parseEscape(scanner: Scanner): Member {
  const category = scanner.read(/[dDsSwW]/y)?.[0];
  if (category) return category as Category;
  if (scanner.sees("N{")) throw unsupported("A character named with \\N{...}");
  const hex = scanner.read(/x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}/y)?.[0];
  if (hex) return Number.parseInt(hex.slice(1), 16);
  return codeOf(scanner.characterEscape(/[0-7]{1,3}/y) ?? scanner.plainEscape());
}

export function codeOf(character: string): number {
  return character.codePointAt(0) ?? 0;
}

function parseMember(scanner: Scanner): Member {
  return scanner.eat("\\") ? parseEscape(scanner) : codeOf(scanner.next("] is missing"));
}

function parseRange(scanner: Scanner, first: Member): Range {
  const last = parseMember(scanner);
  const isValid = typeof first === "number" && typeof last === "number" && first <= last;
  return isValid ? [first, last] : scanner.fail("a character range is bad");
}
