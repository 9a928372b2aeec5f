import {
  ConfigurationError,
  WriteError
} from "./errors.js";

// src/project/text.ts
var BOM = "\uFEFF";
function decodeText(bytes, path, name) {
  const encoding = detectEncoding(bytes);
  const text = encoding && decode(bytes, encoding);
  if (encoding === void 0 || text === void 0 || text.includes("\0")) {
    throw new ConfigurationError("The file is binary, or in an encoding such as UTF-32.", "Save it as UTF-8.", {
      file: name
    });
  }
  const bom = text.startsWith(BOM);
  return { path, name, text: bom ? text.slice(1) : text, encoding, bom };
}
function detectEncoding(bytes) {
  const [first, second] = bytes;
  let wide;
  if (first === 255 && second === 254 || first !== 0 && second === 0) wide = "utf-16le";
  if (first === 254 && second === 255 || first === 0 && second !== 0) wide = "utf-16be";
  if (wide) return bytes.length % 2 === 0 ? wide : void 0;
  return Buffer.from(bytes.toString("utf8")).equals(bytes) ? "utf-8" : "latin-1";
}
function decode(bytes, encoding) {
  if (encoding === "utf-16be") return Buffer.from(bytes).swap16().toString("utf16le");
  return bytes.toString(encoding === "latin-1" ? "latin1" : encoding);
}
function rewrite(file, text) {
  const marked = file.bom ? BOM + text : text;
  if (file.encoding === "latin-1" && /[\u0100-\uffff]/.test(marked)) {
    throw new WriteError("The new text does not fit the file's encoding.", "Save the file as UTF-8.", {
      file: file.name
    });
  }
  const bytes = file.encoding === "utf-16be" ? Buffer.from(marked, "utf16le").swap16() : Buffer.from(marked, file.encoding === "latin-1" ? "latin1" : file.encoding);
  return { path: file.path, bytes };
}
function splice(file, { start, end }, replacement) {
  return rewrite(file, file.text.slice(0, start) + replacement + file.text.slice(end));
}
function originAt(file, offset) {
  return { file: file.name, line: file.text.slice(0, offset).split(/\r\n?|\n/).length };
}
function unlikePlainUtf8(file) {
  if (file.encoding === "latin-1") return "is not valid UTF-8";
  if (file.encoding !== "utf-8") return "is saved as UTF-16";
  return file.bom ? "starts with a byte-order mark" : void 0;
}

export {
  decodeText,
  rewrite,
  splice,
  originAt,
  unlikePlainUtf8
};
