import { startsPair } from "./characters.ts";

/** What `str.isspace` accepts. JavaScript's `\s` lacks U+001C to U+001F and U+0085, and adds the BOM. */
export const WHITESPACE =
  "\t\n\v\f\r\x1c\x1d\x1e\x1f \x85\xa0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a" +
  "\u2028\u2029\u202f\u205f\u3000";

/** `str.lstrip` */
export function lstrip(text: string, characters: string = WHITESPACE): string {
  const unwanted = new Set(characters);
  let start = 0;
  for (const character of text) {
    if (!unwanted.has(character)) break;
    start += character.length;
  }
  return text.slice(start);
}

/** `str.rstrip` */
export function rstrip(text: string, characters: string = WHITESPACE): string {
  const unwanted = new Set(characters);
  let end = text.length;
  while (end > 0) {
    const width = startsPair(text, end - 2) ? 2 : 1;
    if (!unwanted.has(text.slice(end - width, end))) break;
    end -= width;
  }
  return text.slice(0, end);
}

/** `str.strip` */
export function strip(text: string, characters: string = WHITESPACE): string {
  return rstrip(lstrip(text, characters), characters);
}
