import { characterCount } from "./characters.ts";
import { checkSize, ITEM_SIZE, PythonError } from "./exceptions.ts";
import { iterate } from "./sequences.ts";
import { WHITESPACE } from "./whitespace.ts";

/** `str.split`. Without a separator, it splits at runs of whitespace. */
export function split(text: string, separator?: string, maxsplit = -1): string[] {
  if (separator === "") throw new PythonError("ValueError", "A separator cannot be empty.");
  if (separator === undefined) return words(text, maxsplit);
  const pieces: string[] = [];
  let start = 0;
  for (
    let end = text.indexOf(separator);
    end >= 0 && pieces.length !== maxsplit;
    end = text.indexOf(separator, start)
  ) {
    append(pieces, text.slice(start, end));
    start = end + separator.length;
  }
  return [...pieces, text.slice(start)];
}

function words(text: string, maxsplit: number): string[] {
  const found: string[] = [];
  for (const { 0: word, index } of text.matchAll(new RegExp(`[^${WHITESPACE}]+`, "g"))) {
    if (found.length === maxsplit) return [...found, text.slice(index)];
    append(found, word);
  }
  return found;
}

function append(pieces: string[], piece: string): void {
  pieces.push(piece);
  checkSize(pieces.length * ITEM_SIZE);
}

/** `str.rsplit` */
export function rsplit(text: string, separator?: string, maxsplit = -1): string[] {
  const reverse = (part: string): string => iterate(part).toReversed().join("");
  return split(reverse(text), separator && reverse(separator), maxsplit)
    .map(reverse)
    .reverse();
}

const LINE_BREAKS = "\n\v\f\r\x1c\x1d\x1e\x85\u2028\u2029";

/** `str.splitlines` */
export function splitlines(text: string, keepends = false): string[] {
  const lines: string[] = [];
  for (const [whole, line = ""] of text.matchAll(new RegExp(`([^${LINE_BREAKS}]*)(?:\r\n|[${LINE_BREAKS}]|$)`, "g"))) {
    if (whole !== "") append(lines, keepends ? whole : line);
  }
  return lines;
}

/** `str.replace`. An empty `old` is found before each character and at the end. */
export function replace(text: string, old: string, replacement: string, count = -1): string {
  const pieces = old === "" ? ["", ...iterate(text), ""] : split(text, old, count);
  const times = count < 0 ? pieces.length - 1 : Math.min(count, pieces.length - 1);
  checkSize(text.length + times * (replacement.length - old.length));
  return pieces.slice(0, times + 1).join(replacement) + pieces.slice(times + 1).join("");
}

/** `str.zfill` */
export function zfill(text: string, width: number): string {
  checkSize(width);
  const sign = /^[-+]/.exec(text)?.[0] ?? "";
  return sign + "0".repeat(Math.max(0, width - characterCount(text))) + text.slice(sign.length);
}
