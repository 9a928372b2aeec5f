import { NeedsPythonError, type Problem, quote } from "../errors.ts";
import type { TextFile } from "./text.ts";

const COOKIE = /^(?:[ \t\f]*(?:#[^\r\n]*)?(?:\r\n?|\n))??[ \t\f]*#[^\r\n]*?coding[:=][ \t]*([-\w.]+)/;
const COMMENT = /#[^\r\n]*/g;
const NON_ASCII = /[\x80-\uffff]/;
const UTF_8 = /^utf-?8(?:-|$)/;
const ASCII = /^(?:us-)?ascii$/;
/** In these, a byte below 128 always means its ASCII character, so the code reads the same in any of them. */
const EXTENDS_ASCII =
  /^(?:latin-?\d|l\d$|iso-?(?:8859|latin)|(?:cp|windows)-?(?:125\d|437|85\d|866)$|koi8|mac-?roman|euc|gb2312)/;
const ASCII_SUBSET = /^(?:gbk|gb18030|big5|shift-?jis$|sjis|cp9\d\d)/;

/** Why CPython could not decode a source file; undefined when it can. */
export function decodeFailure(file: TextFile): Problem | undefined {
  const cause = causeOfFailure(file);
  if (cause === undefined) return undefined;
  return { message: `Python cannot read the file, which ${cause}.`, remedy: "Save it as UTF-8.", file: file.name };
}

function causeOfFailure({ text, encoding, bom, name }: TextFile): string | undefined {
  if (encoding.startsWith("utf-16")) return "is saved as UTF-16";
  const declared = COOKIE.exec(text.slice(0, 2000))?.[1]?.toLowerCase().replaceAll("_", "-");
  if (declared === undefined || UTF_8.test(declared)) {
    // An import skips comments undecoded, whereas setuptools decodes the whole of setup.py.
    const isHarmless = !/(^|\/)setup\.py$/.test(name) && !NON_ASCII.test(text.replace(COMMENT, ""));
    return encoding === "utf-8" || isHarmless ? undefined : "is not valid UTF-8";
  }
  if (bom) return `has a byte-order mark but declares ${declared}`;
  const isAscii = !NON_ASCII.test(text);
  if (ASCII.test(declared)) return isAscii ? undefined : "declares ASCII but has other characters";
  if (EXTENDS_ASCII.test(declared) || (isAscii && ASCII_SUBSET.test(declared))) return undefined;
  throw new NeedsPythonError(`The file declares the encoding ${quote(declared)}, which is not read natively.`, {
    file: name,
  });
}
