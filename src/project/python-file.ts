import { NeedsPythonError, type Problem, quote } from "../errors.ts";
import { declaredEncoding, decoderFor, keepsAscii } from "../python/encodings.ts";
import { rewrite, type TextFile } from "./text.ts";

const COMMENT = /#[^\r\n]*/g;
const NON_ASCII = /[\x80-\uffff]/;
const UTF_8 = /^utf-?8(?:-|$)/;

/** Why CPython could not decode a source file; undefined when it can. */
export function decodeFailure(file: TextFile): Problem | undefined {
  const { failure } = decodeSource(file);
  if (failure === undefined) return undefined;
  return { message: `Python cannot read the file, which ${failure}.`, remedy: "Save it as UTF-8.", file: file.name };
}

/** The code as Python reads it, by its `coding` line. Its lines are the file's, but its offsets may not be. */
export function sourceCode(file: TextFile): string {
  return decodeSource(file).code ?? file.text;
}

function decodeSource(file: TextFile): { code?: string; failure?: string } {
  const { text, encoding, bom, name } = file;
  if (encoding.startsWith("utf-16")) return { failure: "is saved as UTF-16" };
  const declared = declaredEncoding(text);
  if (declared === undefined || UTF_8.test(declared)) {
    // An import skips comments undecoded, whereas setuptools decodes the whole of setup.py.
    const isHarmless = (): boolean => !/(^|\/)setup\.py$/.test(name) && !NON_ASCII.test(text.replace(COMMENT, ""));
    return encoding === "utf-8" || isHarmless() ? {} : { failure: "is not valid UTF-8" };
  }
  if (bom) return { failure: `has a byte-order mark but declares ${declared}` };
  const decoder = decoderFor(declared);
  if (!decoder) {
    if (keepsAscii(declared)) return {};
    throw new NeedsPythonError(`The file declares the encoding ${quote(declared)}, which is not read natively.`, {
      file: name,
    });
  }
  const code = decoder(Buffer.from(rewrite(file, text).bytes));
  if (code !== undefined) return { code };
  if (declared.endsWith("ascii")) return { failure: "declares ASCII but has other characters" };
  return { failure: `declares ${declared} but is not saved in it` };
}
