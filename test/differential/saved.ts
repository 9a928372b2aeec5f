import type { Random } from "./random.ts";

export const ENCODINGS = {
  "utf-8": (text) => Buffer.from(text),
  "utf-8 with a mark": (text) => Buffer.from(`\uFEFF${text}`),
  "latin-1": (text) => Buffer.from(text, "latin1"),
  "utf-16le": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "utf-16be": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
};

/** A text as some editor might save it; most often as plain UTF-8. */
export function saved(random: Random, text: string, lineEnds = ["\r\n", "\r\n", "\r"]): Buffer {
  const encode = random.maybe(0.2, Object.values(ENCODINGS)) ?? ENCODINGS["utf-8"];
  return encode(text.replaceAll("\n", random.maybe(0.3, lineEnds) ?? "\n"));
}
