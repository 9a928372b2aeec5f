import { ConfigurationError, NeedsPythonError, type Origin, quote } from "../../../errors.ts";
import type { Table } from "../../../project/table.ts";

/** One of Python's text encodings. Each function gives undefined for what it cannot convert. */
interface Conversions {
  decode(bytes: Buffer): string | undefined;
  encode(text: string): Buffer | undefined;
}

interface Codec {
  decode(bytes: Buffer, file: string): string;
  encode(text: string): Buffer;
}

const BOM = "\uFEFF";

// Some releases of Node decode this encoding as Latin-1, so its own range is spelled out.
const CP1252_FROM_0X80 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** The codec that a step's `encoding` names. */
export function codecOf(params: Table): Codec {
  const name = params.string("encoding") ?? "utf-8";
  const conversions = conversionsFor(name.toLowerCase().replace(/[-_ ]/g, ""));
  if (!conversions) {
    throw new NeedsPythonError(
      `The encoding ${quote(name)} is not available without Python.`,
      params.origin("encoding"),
    );
  }
  const refuse = (subject: string, origin: Origin): never => {
    throw new ConfigurationError(`${subject} is not valid ${name}.`, "Correct the step's `encoding`.", origin);
  };
  return {
    decode: (bytes, file) => conversions.decode(bytes) ?? refuse("The file", { file }),
    encode: (text) => conversions.encode(text) ?? refuse("The text to write", params.origin("encoding")),
  };
}

function conversionsFor(name: string): Conversions | undefined {
  if (/^(utf8?|u8)$/.test(name)) return unicode("utf-8");
  if (name === "utf8sig") return withBom(() => unicode("utf-8"));
  if (name === "utf16le") return unicode("utf-16le");
  if (name === "utf16be") return unicode("utf-16be");
  if (name === "utf16") return withBom((firstByte) => unicode(firstByte === 0xfe ? "utf-16be" : "utf-16le"));
  const alphabet = alphabetOf(name);
  return alphabet === undefined ? undefined : singleByte(alphabet);
}

function unicode(encoding: "utf-8" | "utf-16le" | "utf-16be"): Conversions {
  const encode = (text: string): Buffer =>
    encoding === "utf-16be" ? Buffer.from(text, "utf16le").swap16() : Buffer.from(text, encoding);
  return {
    encode,
    decode(bytes) {
      const text = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
      return encode(text).equals(bytes) ? text : undefined;
    },
  };
}

function withBom(choose: (firstByte?: number) => Conversions): Conversions {
  return {
    decode: (bytes) =>
      choose(bytes[0])
        .decode(bytes)
        ?.replace(/^\uFEFF/, ""),
    encode: (text) => choose().encode(BOM + text),
  };
}

/** The character for each byte of a single-byte encoding. */
function alphabetOf(name: string): string | undefined {
  const bytes = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
  const latin1 = bytes.toString("latin1");
  if (/^(us)?ascii$/.test(name)) return latin1.slice(0, 128);
  if (/^(latin1?|l1|iso88591)$/.test(name)) return latin1;
  if (/^(cp|windows)1252$/.test(name)) return latin1.slice(0, 0x80) + CP1252_FROM_0X80 + latin1.slice(0xa0);
  const label = name
    .replace(/^(?:cp|windows)(125[0-8])$/, "windows-$1")
    .replace(/^iso8859([2-8]|1[345])$/, "iso-8859-$1");
  return label === name ? undefined : new TextDecoder(label).decode(bytes);
}

function singleByte(alphabet: string): Conversions {
  return {
    decode(bytes) {
      const text = Array.from(bytes, (byte) => alphabet[byte] ?? "\uFFFD").join("");
      return text.includes("\uFFFD") ? undefined : text;
    },
    encode(text) {
      const bytes = Array.from(text, (character) => alphabet.indexOf(character));
      return bytes.includes(-1) ? undefined : Buffer.from(bytes);
    },
  };
}
