import { parse, TomlError } from "smol-toml";
import { ConfigurationError, type Origin } from "../errors.ts";
import { Table, type Values } from "./table.ts";
import { checkSettingsSize, originAt, type Span, type TextFile } from "./text.ts";
import { type TomlPositions, tomlPositions } from "./toml-positions.ts";

const MAX_DEPTH = 100;

export interface TomlDocument {
  readonly file: TextFile;
  readonly root: Table;
  /** Where a string's content stands, between its quotes. An array's index counts as a key. */
  stringSpan(...keys: string[]): Span | undefined;
}

/** Parses TOML that has no file of its own, such as an input or a variable. */
export function parseTomlValues(text: string, origin: Origin, Failure = ConfigurationError): Values {
  try {
    return parse(text, { maxDepth: MAX_DEPTH, integersAsBigInt: "asNeeded" });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const cause = (error.message.split("\n")[0] ?? "").replace(/^Invalid TOML document: /, "");
    const remedy = syntaxRemedy(text, error.line);
    const place = origin.file === undefined ? `line ${error.line}, column ${error.column}` : `column ${error.column}`;
    throw new Failure(`Not valid TOML: ${cause} (${place}).`, remedy, { line: error.line, ...origin });
  }
}

/** Names what an editor or a web page may have slipped in unseen. */
function syntaxRemedy(text: string, line: number): string {
  if (/\r(?!\n)/.test(text)) return "Save it with LF or CRLF line ends.";
  const [odd] = /[^\S \t\r]|[\u200b-\u200d\u2018-\u201f]/.exec(text.split("\n")[line - 1] ?? "") ?? [];
  if (odd === undefined) return "Correct the syntax there.";
  const code = odd.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  return `The line has U+${code}, an invisible character or curly quote: type a plain one.`;
}

export function parseToml(file: TextFile): TomlDocument {
  checkSettingsSize(file, "TOML");
  const values = parseTomlValues(file.text, { file: file.name });
  let scanned: TomlPositions | undefined;
  const positions = (): TomlPositions => (scanned ??= tomlPositions(file.text));
  const locate = (keys: readonly string[]): Origin => {
    const offset = positions().nearestKey(keys);
    const place = offset === undefined ? { file: file.name } : originAt(file, offset);
    return { ...place, setting: keys.join(".") || undefined };
  };
  return { file, root: new Table(values, locate), stringSpan: (...keys) => positions().stringSpan(keys) };
}
