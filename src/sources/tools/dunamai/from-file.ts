import { ConfigurationError, quote, withOrigin } from "../../../errors.ts";
import { replaceVersion } from "../../../project/manifests/field.ts";
import type { Project } from "../../../project/project.ts";
import type { Table } from "../../../project/table.ts";
import { type Edit, originAt, unlikePlainUtf8 } from "../../../project/text.ts";
import { compileRegex } from "../../../python/regex/index.ts";
import { lstrip, strip } from "../../../python/whitespace.ts";
import type { Reading } from "../../source.ts";

export interface FileVersion {
  readonly reading: Reading;
  edit(version: string): Edit;
}

/**
 * The version that `[from-file]` names. `translatesLineEnds` is for a tool that reads the file as text, and so never
 * shows a pattern a carriage return.
 */
export function readFromFile(project: Project, table: Table, translatesLineEnds: boolean): FileVersion {
  const file = project.files.read(project.resolve(table.requiredString("source")), table.origin("source"));
  const text = translatesLineEnds ? file.text.replace(/\r\n?/g, "\n") : file.text;
  const content = strip(text);
  const found = locate(content, table);
  if (!found) {
    const message = `The pattern's first group matches nothing in ${quote(file.name)}.`;
    throw new ConfigurationError(message, "Correct the pattern or the file.", table.origin("pattern"));
  }
  const skipped = text.length - lstrip(text).length;
  const inFile = (offset: number): number =>
    text === file.text ? offset : offsetWithCarriageReturns(file.text, offset);
  const span = { start: inFile(skipped + found[0]), end: inFile(skipped + found[1]) };
  const version = content.slice(...found);
  // The tools keep a byte-order mark as a character, which harms only a match that it gets in the way of.
  const marked = strip(`\uFEFF${text}`);
  const hasHarmlessBom =
    file.bom && file.encoding === "utf-8" && marked.slice(...(locate(marked, table) ?? [0, 0])) === version;
  const flaw = hasHarmlessBom ? undefined : unlikePlainUtf8(file);
  const buildFailure = flaw && { message: `The file ${flaw}.`, remedy: "Save it as plain UTF-8.", file: file.name };
  const reading = {
    version,
    from: file.name,
    origin: originAt(file, span.start),
    buildFailure: buildFailure || undefined,
  };
  return { reading, edit: (next) => replaceVersion(file, [span], next) };
}

function locate(content: string, table: Table): [number, number] | undefined {
  const pattern = table.string("pattern");
  if (pattern === undefined) return [0, content.length];
  return withOrigin(table.origin("pattern"), () => compileRegex(pattern, "m").search(content)?.span(1));
}

function offsetWithCarriageReturns(original: string, offset: number): number {
  let position = 0;
  for (let left = offset; left > 0; left--) position += original.startsWith("\r\n", position) ? 2 : 1;
  return position;
}
