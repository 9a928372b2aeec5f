import { checkSize, PythonError } from "./exceptions.ts";
import { rstrip, WHITESPACE } from "./whitespace.ts";

/** `str.split`. Without a separator, it splits at runs of whitespace. */
export function split(text: string, separator?: string, maxsplit = -1): string[] {
  if (separator === "") throw new PythonError("ValueError", "A separator cannot be empty.");
  if (separator !== undefined) {
    const pieces = text.split(separator);
    if (maxsplit < 0 || pieces.length <= maxsplit) return pieces;
    return [...pieces.slice(0, maxsplit), pieces.slice(maxsplit).join(separator)];
  }
  const words: string[] = [];
  for (const { 0: word, index } of text.matchAll(new RegExp(`[^${WHITESPACE}]+`, "g"))) {
    if (words.length === maxsplit) return [...words, text.slice(index)];
    words.push(word);
  }
  return words;
}

/** `str.rsplit` */
export function rsplit(text: string, separator?: string, maxsplit = -1): string[] {
  const reverse = (part: string): string => [...part].reverse().join("");
  return split(reverse(text), separator && reverse(separator), maxsplit)
    .map(reverse)
    .reverse();
}

const LINE_BREAKS = "\n\v\f\r\x1c\x1d\x1e\x85\u2028\u2029";

/** `str.splitlines` */
export function splitlines(text: string, keepends = false): string[] {
  const lines = text.match(new RegExp(`[^${LINE_BREAKS}]*(?:\r\n|[${LINE_BREAKS}]|$)`, "g")) ?? [];
  return lines.filter(Boolean).map((line) => (keepends ? line : rstrip(line, LINE_BREAKS)));
}

/** `str.replace`. An empty `old` is found before each character and at the end. */
export function replace(text: string, old: string, replacement: string, count = -1): string {
  const pieces = old === "" ? ["", ...text, ""] : text.split(old);
  const times = count < 0 ? pieces.length - 1 : Math.min(count, pieces.length - 1);
  checkSize(text.length + times * (replacement.length - old.length));
  return [pieces.slice(0, times + 1).join(replacement), ...pieces.slice(times + 1)].join(old);
}

/** `str.zfill` */
export function zfill(text: string, width: number): string {
  checkSize(width);
  const sign = /^[-+]/.exec(text)?.[0] ?? "";
  return sign + "0".repeat(Math.max(0, width - [...text].length)) + text.slice(sign.length);
}
