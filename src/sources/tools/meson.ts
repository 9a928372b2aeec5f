import { ConfigurationError, NeedsPythonError, type Problem } from "../../errors.ts";
import { replaceVersion, type VersionField } from "../../project/manifests/field.ts";
import { originAt, type Span, type TextFile } from "../../project/text.ts";
import { encodingFailure, type Found, fieldSource } from "../shared/files/field-source.ts";
import type { Source, SourceContext } from "../source.ts";

/** Comments and continuations, strings (an unclosed one runs to the end), words, and any other character. */
const TOKEN = /#[^\r\n]*|\\|f?'''[\s\S]*?(?:'''|$)|f?'[^'\\]*(?:\\[\s\S][^'\\]*)*'?|\w+|\S/g;

const MAX_CALL_KIB = 256;

interface Token {
  readonly text: string;
  readonly start: number;
}

export const meson: Source = fieldSource(findVersion);

function findVersion({ project }: SourceContext): Found {
  const file = project.files.read(project.resolve("meson.build"), project.buildSystem.table.origin("build-backend"));
  const call = projectArguments(file);
  const keyword = (name: string): Token[] | undefined =>
    call.findLast(([key, colon]) => key?.text === name && colon?.text === ":");
  const argument = keyword("version") ?? keyword("kwargs");
  if (!argument) {
    throw new ConfigurationError(
      "project() has no `version`.",
      "Add `version: '1.2.3'` to it, or set a static `project.version` in pyproject.toml.",
      originAt(file, call[0]?.[0]?.start ?? 0),
    );
  }
  const textOf = (span: Span | undefined): string | undefined => span && file.text.slice(span.start, span.end);
  const name = project.name ?? textOf(plainString(call[0] ?? []));
  const buildFailure = encodingFailure(file, "Meson");
  const value = argument.slice(2);
  const literal = plainString(value);
  if (literal) return { field: fieldAt(file, literal), name, buildFailure };

  const origin = originAt(file, argument[0]?.start ?? 0);
  const named = textOf(fileArgument(value));
  if (named === undefined) {
    throw new NeedsPythonError("The version in project() is neither a plain string nor files('...').", origin);
  }
  const versionFile = project.files.read(project.resolve(named), origin);
  const start = versionFile.text.length - versionFile.text.trimStart().length;
  const field = fieldAt(versionFile, { start, end: start + versionFile.text.trim().length });
  return { field, name, buildFailure: buildFailure ?? versionFileFailure(versionFile) };
}

/** The tokens of each argument of `project()`, which Meson requires to be the first statement. */
function projectArguments(file: TextFile): Token[][] {
  const found: Token[][] = [];
  let opening = "";
  let depth = 0;
  for (const { 0: text, index: start } of file.text.slice(0, MAX_CALL_KIB * 1024).matchAll(TOKEN)) {
    if (text.startsWith("#") || text === "\\") continue;
    if (depth === 0) opening += text;
    if (!"project(".startsWith(opening)) break;
    if (/^[)\]}]$/.test(text) && --depth === 0) return found;
    if (depth === 0 ? text === "(" : depth === 1 && text === ",") found.push([]);
    else found.at(-1)?.push({ text, start });
    if (/^[([{]$/.test(text)) depth++;
  }
  throw new ConfigurationError(
    `There is no whole call of project() at the start of the file (its first ${MAX_CALL_KIB} KiB).`,
    "Correct the syntax.",
    {
      file: file.name,
    },
  );
}

/** The content of an expression that is one string without escapes. */
function plainString([token, extra]: readonly Token[]): Span | undefined {
  if (!token || extra || !token.text.startsWith("'") || token.text.includes("\\")) return undefined;
  const fence = token.text.startsWith("'''") ? 3 : 1;
  return { start: token.start + fence, end: token.start + token.text.length - fence };
}

/** The string in `files('VERSION')`, also with a list around it or `[0]` after it. */
function fileArgument(tokens: readonly Token[]): Span | undefined {
  const strings = tokens.filter(({ text }) => text.startsWith("'"));
  const shape = tokens.map(({ text }) => (text.startsWith("'") ? "'" : text)).join("");
  return /^files\((',?|\[',?\],?)\)(\[0\])?$/.test(shape) ? plainString(strings) : undefined;
}

function fieldAt(file: TextFile, span: Span): VersionField {
  return {
    version: file.text.slice(span.start, span.end),
    origin: originAt(file, span.start),
    edit: (version) => replaceVersion(file, [span], version),
  };
}

function versionFileFailure(file: TextFile): Problem | undefined {
  if (/^[^\r\n]*(\r\n?|\n)?$/.test(file.text)) return encodingFailure(file, "Meson");
  return {
    file: file.name,
    message: "Meson takes a version file of one line only.",
    remedy: "Delete the other lines.",
  };
}
