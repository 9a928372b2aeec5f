import { WHITESPACE } from "../whitespace.ts";
import { codeOf } from "./parse-characters.ts";
import type { Category, CharacterSet, Range } from "./tree.ts";

/** Unicode classes take milliseconds to compile, so text that is all ASCII gets a translation without them. */
export type Alphabet = "ascii" | "unicode";

const ASCII_LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
/** Python matches these to i, i, s and k when it ignores case. */
const ASCII_LOOKALIKES = "\u0130\u0131\u017f\u212a";
const LAST_CASED = 0x1e943;

/** JavaScript source that matches one character of the set. */
export function translateSet(set: CharacterSet, alphabet: Alphabet): string {
  const listed = [...set.ranges, ...otherCases(set, alphabet)].map(rangeSource).join("");
  const categories = set.categories.map((category) => categorySource(category, set.isAscii, alphabet));
  const included = listed + categories.flatMap(({ source, isNegated }) => (isNegated ? [] : source)).join("");
  const excluded = categories.flatMap(({ source, isNegated }) => (isNegated ? `[^${source}]` : []));
  if (excluded.length === 0) return `[${set.isNegated ? "^" : ""}${included}]`;
  // A class cannot hold the complement of another.
  return `(?:(?${set.isNegated ? "!" : "="}[${included}]|${excluded.join("|")})[^])`;
}

export function translateBoundary(isNegated: boolean, isAscii: boolean, alphabet: Alphabet): string {
  const word = `[${categorySource("w", isAscii, alphabet).source}]`;
  const boundary = isAscii || alphabet === "ascii" ? "\\b" : `(?:(?<=${word})(?!${word})|(?<!${word})(?=${word}))`;
  // Before Python 3.14, \B does not match in empty text.
  return isNegated ? `(?!${boundary}|^$)` : boundary;
}

function categorySource(
  category: Category,
  isAscii: boolean,
  alphabet: Alphabet,
): { source: string; isNegated: boolean } {
  const isNarrow = isAscii || alphabet === "ascii";
  switch (category) {
    case "d":
      return { source: isNarrow ? "\\d" : "\\p{Nd}", isNegated: false };
    case "D":
      return { source: isNarrow ? "\\D" : "\\P{Nd}", isNegated: false };
    case "w":
    case "W":
      return { source: isNarrow ? "\\w" : "\\p{L}\\p{N}_", isNegated: category === "W" };
    default:
      return { source: isAscii ? "\\t-\\r " : WHITESPACE, isNegated: category === "S" };
  }
}

function rangeSource([first, last]: Range): string {
  const escaped = (code: number): string => `\\u{${code.toString(16)}}`;
  return first === last ? escaped(first) : `${escaped(first)}-${escaped(last)}`;
}

/** Node 20 cannot ignore case in part of a pattern, and its rules are not Python's, so the other cases are listed. */
function otherCases({ ranges, ignoresCase, isAscii }: CharacterSet, alphabet: Alphabet): Range[] {
  if (!ignoresCase) return [];
  const isMember = (letter: string): boolean =>
    ranges.some(([first, last]) => first <= codeOf(letter) && codeOf(letter) <= last);
  const needsAll = !isAscii && alphabet === "unicode" && ranges.some(([, last]) => last > 0x7f);
  const letters = needsAll ? casedLetters() : [...ASCII_LETTERS, ...(isAscii ? "" : ASCII_LOOKALIKES)];
  const folded = new Set(letters.filter(isMember).map(fold));
  if (folded.size === 0) return [];
  return letters.filter((letter) => folded.has(fold(letter))).map((letter) => [codeOf(letter), codeOf(letter)]);
}

function fold(letter: string): string {
  return String.fromCodePoint(codeOf(letter.toLowerCase())).toUpperCase();
}

let allCasedLetters: readonly string[] | undefined;

function casedLetters(): readonly string[] {
  allCasedLetters ??= Array.from({ length: LAST_CASED + 1 }, (_, code) => String.fromCodePoint(code)).filter(
    (character) => /\p{Changes_When_Casemapped}/u.test(character),
  );
  return allCasedLetters;
}
