import { type Origin, WriteError } from "../../errors.ts";
import { type Edit, rewrite, type Span, type TextFile } from "../text.ts";
import type { TomlDocument } from "../toml.ts";

/** The place in a file that holds a version. */
export interface VersionField {
  /** As the file spells it. */
  readonly version: string;
  readonly origin: Origin;
  /** Sets a new version and keeps every other byte. `now` dates a changelog's heading. */
  edit(version: string, now: Date): Edit;
  /** Where a pattern matches several times: the first match with another version, which an edit leaves alone. */
  dissenter?(): Pick<VersionField, "version" | "origin"> | undefined;
}

export interface Replacement extends Span {
  readonly text: string;
}

/** Replaces ranges that do not overlap, and keeps every other byte. */
export function replaceSpans(file: TextFile, replacements: readonly Replacement[]): Edit {
  let text = "";
  let copied = 0;
  for (const replacement of replacements.toSorted((a, b) => a.start - b.start)) {
    text += file.text.slice(copied, replacement.start) + replacement.text;
    copied = replacement.end;
  }
  return rewrite(file, text + file.text.slice(copied));
}

/** Replaces the version in each range. The blanks around the old one and its leading `v` stay. */
export function replaceVersion(file: TextFile, spans: readonly Span[], version: string): Edit {
  return replaceSpans(
    file,
    spans.map(({ start, end }) => ({ start, end, text: inPlaceOf(file.text.slice(start, end), version) })),
  );
}

export function inPlaceOf(old: string, version: string): string {
  const before = /^\s*(?:v(?=\d))?/i.exec(old)?.[0] ?? "";
  const after = old.slice(Math.max(old.trimEnd().length, before.length));
  return before + (/v$/i.test(before) ? version.replace(/^v(?=\d)/i, "") : version) + after;
}

/** The first of these string keys that is set. An edit changes every one that is. */
export function tomlField(document: TomlDocument, ...paths: (readonly string[])[]): VersionField | undefined {
  const found = paths.flatMap((keys) => {
    const table = keys.slice(0, -1).reduce((outer, key) => outer.table(key), document.root);
    const key = keys.at(-1) ?? "";
    const version = table.string(key);
    return version === undefined ? [] : [{ version, keys, origin: table.origin(key) }];
  });
  const [first] = found;
  if (!first) return undefined;
  const spans = found.flatMap(({ keys }) => document.stringSpan(...keys) ?? []);
  return { version: first.version, origin: first.origin, edit: (next) => replaceVersion(document.file, spans, next) };
}

/** The error for a version that is worked out, and so has no one place to be written. */
export function notWritable(cause: string, origin: Origin): WriteError {
  return new WriteError(
    `The version cannot be written: ${cause}.`,
    "Keep it as one plain string, or change it by hand and turn `write` off.",
    origin,
  );
}
