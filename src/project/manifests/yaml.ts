import { isScalar, parseDocument } from "yaml";
import { ConfigurationError } from "../../errors.ts";
import { originAt, rewrite, type Span, type TextFile } from "../text.ts";
import { notWritable, type VersionField } from "./field.ts";
import { inSemver, standsForVersion } from "./spelling.ts";

interface Value {
  readonly text: string;
  /** With its quotes. */
  readonly span: Span;
}

export function citationField(file: TextFile): VersionField | undefined {
  return fieldOf(file, topLevelValues(file, ["version"]));
}

/** A chart has a version of its own, which is the project's only where there is no `appVersion` or the two agree. */
export function chartField(file: TextFile): VersionField | undefined {
  const values = topLevelValues(file, ["appVersion", "version"]);
  const inStep = values.filter((value) => standsForVersion(value.text, values[0]?.text ?? ""));
  const field = fieldOf(file, inStep);
  return field && inSemver(field);
}

function topLevelValues(file: TextFile, keys: readonly string[]): Value[] {
  // Under the failsafe schema 1.10 stays a string. The check for repeated keys takes quadratic time.
  const document = parseDocument(file.text, { schema: "failsafe", prettyErrors: false, uniqueKeys: false });
  const [error] = document.errors;
  if (error) {
    const origin = originAt(file, error.pos[0]);
    throw new ConfigurationError(`Not valid YAML: ${error.message}.`, "Correct the syntax there.", origin);
  }
  return keys.flatMap((key) => {
    const node = document.get(key, true);
    if (node === undefined) return [];
    if (isScalar(node) && node.range) {
      return [{ text: String(node.value).trim(), span: { start: node.range[0], end: node.range[1] } }];
    }
    throw new ConfigurationError(`The value of "${key}" is not a plain string.`, "Write the version out there.", {
      file: file.name,
    });
  });
}

function fieldOf(file: TextFile, values: readonly Value[]): VersionField | undefined {
  const [first] = values;
  if (!first) return undefined;
  const origin = originAt(file, first.span.start);
  const replace = (text: string, { start, end }: Span, version: string): string => {
    const [, mark = "", letter = ""] = /^(["'|>]?)(v?)/i.exec(text.slice(start, end)) ?? [];
    if (mark === "|" || mark === ">") throw notWritable("it is a block scalar", origin);
    const spelled = letter + version.replace(/^v/i, "");
    // Unquoted, 1.10 would be read as the number 1.1.
    const fence = mark || (/^\d+(\.\d+)?$/.test(spelled) ? '"' : "");
    return text.slice(0, start) + fence + spelled + fence + text.slice(end);
  };
  const spans = values.map((value) => value.span).sort((a, b) => b.start - a.start);
  return {
    version: first.text,
    origin,
    edit: (version) =>
      rewrite(
        file,
        spans.reduce((text, span) => replace(text, span, version), file.text),
      ),
  };
}
