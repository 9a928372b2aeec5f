import {
  NeedsPythonError,
  quote
} from "./errors.js";

// src/project/python-file.ts
var COOKIE = /^(?:[ \t\f]*(?:#[^\r\n]*)?(?:\r\n?|\n))??[ \t\f]*#[^\r\n]*?coding[:=][ \t]*([-\w.]+)/;
var UTF_8 = /^utf-?8(?:-|$)/;
var ASCII = /^(?:us-)?ascii$/;
var EXTENDS_ASCII = /^(?:latin-?\d|l\d$|iso-?(?:8859|latin)|(?:cp|windows)-?(?:125\d|437|85\d|866)$|koi8|mac-?roman|euc|gb2312)/;
var ASCII_SUBSET = /^(?:gbk|gb18030|big5|shift-?jis$|sjis|cp9\d\d)/;
function decodeFailure(file) {
  const cause = causeOfFailure(file);
  if (cause === void 0) return void 0;
  return { message: `Python cannot read the file, which ${cause}.`, remedy: "Save it as UTF-8.", file: file.name };
}
function causeOfFailure({ text, encoding, bom, name }) {
  if (encoding.startsWith("utf-16")) return "is saved as UTF-16";
  const declared = COOKIE.exec(text.slice(0, 2e3))?.[1]?.toLowerCase().replaceAll("_", "-");
  if (declared === void 0 || UTF_8.test(declared)) return encoding === "utf-8" ? void 0 : "is not valid UTF-8";
  if (bom) return `has a byte-order mark but declares ${declared}`;
  const isAscii = !/[\x80-\uffff]/.test(text);
  if (ASCII.test(declared)) return isAscii ? void 0 : "declares ASCII but has other characters";
  if (EXTENDS_ASCII.test(declared) || isAscii && ASCII_SUBSET.test(declared)) return void 0;
  throw new NeedsPythonError(`The file declares the encoding ${quote(declared)}, which is not read natively.`, {
    file: name
  });
}

export {
  decodeFailure
};
