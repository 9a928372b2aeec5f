import type { Span, TextFile } from "../text.ts";
import type { Replacement } from "./field.ts";

/** What follows the name of a crate that comes from a path, which alone has no `source`. */
const AFTER_NAME = /\r?\nversion = "([^"\n]*)"(?!\r?\nsource =)/dy;

/** Where Cargo.lock has a crate's version. Two crates of one name are told apart by the version that they had. */
export function lockedCrate({ text }: TextFile, name: string, had: string): Span | undefined {
  const line = `\nname = "${name}"`;
  const spans = offsetsOf(text, line).flatMap((at) => {
    AFTER_NAME.lastIndex = at + line.length;
    const span = AFTER_NAME.exec(text)?.indices?.[1];
    return span ? { start: span[0], end: span[1] } : [];
  });
  return spans.length === 1 ? spans[0] : spans.find(({ start, end }) => text.slice(start, end) === had);
}

/** Sets a crate's version, also where others depend on it as "name 1.2.3" because the name alone is ambiguous. */
export function relockCrate(lock: TextFile, name: string, from: string, to: string): Replacement[] {
  const entry = lockedCrate(lock, name, from);
  const locked = entry && lock.text.slice(entry.start, entry.end);
  if (!entry || locked === to) return [];
  const mention = `"${name} ${locked}"`;
  const mentions = offsetsOf(lock.text, mention).map((start) => ({ start, end: start + mention.length }));
  return [{ ...entry, text: to }, ...mentions.map((span) => ({ ...span, text: `"${name} ${to}"` }))];
}

function offsetsOf(text: string, part: string): number[] {
  const offsets: number[] = [];
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) offsets.push(at);
  return offsets;
}
