import { ConfigurationError, LimitError, type Origin, WriteError } from "../errors.ts";

/** `latin-1` stands for any bytes that are not UTF-8: it keeps ASCII readable and every byte intact. */
export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "latin-1";

export interface TextFile {
  /** Absolute. */
  readonly path: string;
  /** Relative to the repository's root, for messages. */
  readonly name: string;
  /** Without the byte-order mark; line ends as saved. */
  readonly text: string;
  readonly encoding: Encoding;
  readonly bom: boolean;
}

/** The whole new content of a file. */
export interface Edit {
  readonly path: string;
  readonly bytes: Uint8Array;
}

const BOM = "\uFEFF";

export function decodeText(bytes: Buffer, path: string, name: string): TextFile {
  const encoding = detectEncoding(bytes);
  const text = encoding && decode(bytes, encoding);
  if (encoding === undefined || text === undefined || text.includes("\0")) {
    throw new ConfigurationError("The file is binary, or in an encoding such as UTF-32.", "Save it as UTF-8.", {
      file: name,
    });
  }
  const bom = text.startsWith(BOM);
  return { path, name, text: bom ? text.slice(1) : text, encoding, bom };
}

function detectEncoding(bytes: Buffer): Encoding | undefined {
  const [first, second] = bytes;
  let wide: Encoding | undefined;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) wide = "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) wide = "utf-16be";
  if (wide) return bytes.length % 2 === 0 ? wide : undefined;
  return Buffer.from(bytes.toString("utf8")).equals(bytes) ? "utf-8" : "latin-1";
}

function decode(bytes: Buffer, encoding: Encoding): string {
  if (encoding === "utf-16be") return Buffer.from(bytes).swap16().toString("utf16le");
  return bytes.toString(encoding === "latin-1" ? "latin1" : encoding);
}

/** Replaces a file's text and keeps its encoding and byte-order mark. */
export function rewrite(file: TextFile, text: string): Edit {
  const marked = file.bom ? BOM + text : text;
  if (file.encoding === "latin-1" && /[\u0100-\uffff]/.test(marked)) {
    throw new WriteError("The new text does not fit the file's encoding.", "Save the file as UTF-8.", {
      file: file.name,
    });
  }
  const bytes =
    file.encoding === "utf-16be"
      ? Buffer.from(marked, "utf16le").swap16()
      : Buffer.from(marked, file.encoding === "latin-1" ? "latin1" : file.encoding);
  return { path: file.path, bytes };
}

/** A range of `TextFile.text`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Replaces one range of a file and keeps every other byte. */
export function splice(file: TextFile, { start, end }: Span, replacement: string): Edit {
  return rewrite(file, file.text.slice(0, start) + replacement + file.text.slice(end));
}

/** The file and line of an offset into its text. */
export function originAt(file: TextFile, offset: number): Origin {
  const before = file.text.slice(0, offset);
  const lineEnd = /\r\n?|\n/g;
  let line = 1;
  while (lineEnd.test(before)) line++;
  return { file: file.name, line };
}

/** Parsed settings can take some hundred times the memory of their text. */
const MAX_SETTINGS_KIB = 512;

/** Refuses a file of settings that is too large to parse. `format` names its kind, such as TOML. */
export function checkSettingsSize({ text, name }: TextFile, format: string): void {
  if (text.length <= MAX_SETTINGS_KIB * 1024) return;
  throw new LimitError(
    `The file is larger than the limit of ${MAX_SETTINGS_KIB} KiB for ${format}.`,
    "Move the long part, such as a description or another tool's settings, to a file of its own.",
    { file: name },
  );
}

/** How a file differs from plain UTF-8, which is all that most backends read; undefined when it does not. */
export function unlikePlainUtf8(file: TextFile): string | undefined {
  if (file.encoding === "latin-1") return "is not valid UTF-8";
  if (file.encoding !== "utf-8") return "is saved as UTF-16";
  return file.bom ? "starts with a byte-order mark" : undefined;
}
