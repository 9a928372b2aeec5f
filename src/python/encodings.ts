// Python's names for encodings, and the decoders that Node has for them.

const COOKIE = /^(?:\xEF\xBB\xBF)?(?:[ \t\f]*(?:#[^\r\n]*)?(?:\r\n?|\n))??[ \t\f]*#[^\r\n]*?coding[:=][ \t]*([-\w.]+)/;

/** Node's decoders take a few bytes that Python's reject, and differ on a few signs, none of which a version can hold. */
const DECODERS: readonly (readonly [names: RegExp, label: string])[] = [
  [/^(?:gbk|cp936|ms936|936|gb2312|euccn|chinese)$/, "gbk"],
  [/^gb18030$/, "gb18030"],
  [/^(?:big5(?:hkscs|tw)?|cp950|ms950)$/, "big5"],
  [/^(?:shiftjis|sjis|cp932|ms932|mskanji)$/, "shift_jis"],
  [/^(?:eucjp|ujis)$/, "euc-jp"],
  [/^iso2022jp$/, "iso-2022-jp"],
  [/^(?:euckr|korean|cp949|ms949|uhc)$/, "euc-kr"],
  [/^(?:cp|windows)(125\d|874)$/, "windows-$1"],
  [/^iso8859([2-8]|1[0345])$/, "iso-8859-$1"],
  [/^(?:latin|l)([2-46])$/, "latin$1"],
  [/^(?:latin9|l9)$/, "iso-8859-15"],
  [/^koi8([ru])$/, "koi8-$1"],
  [/^(?:cp|ibm)866$/, "ibm866"],
  [/^macroman$/, "macintosh"],
  [/^maccyrillic$/, "x-mac-cyrillic"],
];
const LATIN_1 = /^(?:latin1?|l1|iso88591|isolatin1|cp819|8859)$/;
/** Node has no exact decoder for these, but in them a byte below 128 never means part of another character. */
const EXTENDS_ASCII =
  /^(?:(?:latin|l)\d+|iso8859\d+|(?:cp|ibm)(?:437|7\d\d|85\d|86[0-35-9])|koi8t|mac(?:greek|iceland|latin2|turkish)|tis620|euc\w+)$/;

/** The encoding that a source file's `coding` line names, in lower case with hyphens. */
export function declaredEncoding(source: string): string | undefined {
  return COOKIE.exec(source.slice(0, 2000))?.[1]?.toLowerCase().replaceAll("_", "-");
}

/** The encoding in which Python reads a source file, given one character for each of its bytes. */
export function sourceEncoding(bytes: string): string {
  const declared = declaredEncoding(bytes);
  return declared === undefined || /^utf-?8/.test(declared) ? "utf-8-sig" : declared;
}

/** Gives undefined for bytes that the encoding does not allow. */
export type Decoder = (bytes: Buffer) => string | undefined;

/** Undefined for an encoding that is not read natively. */
export function decoderFor(encoding: string): Decoder | undefined {
  const name = plainName(encoding);
  if (LATIN_1.test(name)) return (bytes) => bytes.toString("latin1");
  if (/^(?:us)?ascii$/.test(name))
    return (bytes) => (bytes.every((byte) => byte < 0x80) ? bytes.toString("latin1") : undefined);
  if (/^(?:utf8|u8|utf|utf8sig)$/.test(name)) return strict("utf-8", name === "utf8sig");
  const [names, label = ""] = DECODERS.find(([pattern]) => pattern.test(name)) ?? [];
  return names && strict(name.replace(names, label));
}

/** Whether code in the encoding reads the same with each byte taken for a character. */
export function keepsAscii(encoding: string): boolean {
  return EXTENDS_ASCII.test(plainName(encoding));
}

function plainName(encoding: string): string {
  return encoding
    .toLowerCase()
    .replace(/-(?:unix|dos|mac)$/, "")
    .replace(/[-_ ]/g, "");
}

function strict(label: string, dropsMark = false): Decoder {
  return (bytes) => {
    try {
      return new TextDecoder(label, { fatal: true, ignoreBOM: !dropsMark }).decode(bytes);
    } catch {
      return undefined;
    }
  };
}
