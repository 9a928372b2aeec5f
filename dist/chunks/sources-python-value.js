import {
  ConfigurationError,
  LimitError,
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

// src/python/syntax/split.ts
var MAX_NESTING = 200;
var CLAUSE = /(?:else|elif|except|finally)(?![\p{ID_Continue}])/uy;
var TEMPLATE_PREFIX = /(?<!\w)(?:r?[ft]|[ft]r)$/i;
var CLOSING = { "(": ")", "[": "]", "{": "}" };
function splitStatements(source, origin) {
  return new Splitter(source.replace(/\r\n?/g, "\n"), origin).chunks();
}
var Splitter = class {
  #text;
  #origin;
  #at = 0;
  #line = 1;
  constructor(text, origin) {
    this.#text = text;
    this.#origin = origin;
  }
  chunks() {
    const found = [];
    let isDecorated = false;
    while (this.#at < this.#text.length) {
      const isIndented = this.#skipIndent();
      const [start, line, first = "\n"] = [this.#at, this.#line, this.#text[this.#at]];
      this.#code("\n", 0);
      if (first === "#" || first === "\n") continue;
      CLAUSE.lastIndex = start;
      const last = found.at(-1);
      if (!isIndented && !isDecorated && !CLAUSE.test(this.#text)) found.push({ start, end: this.#at, line });
      else if (last) last.end = this.#at;
      else throw this.#invalid("the first statement is indented, or continues nothing", line);
      isDecorated = !isIndented && first === "@";
    }
    return found.map(({ start, end, line }) => ({ code: this.#text.slice(start, end), line }));
  }
  #skipIndent() {
    const start = this.#at;
    while (/[ \t\f]/.test(this.#text.charAt(this.#at))) this.#at++;
    return this.#at > start && this.#text[this.#at - 1] !== "\f";
  }
  /** Skips code up to and including one of the characters in `until`, which it returns. */
  #code(until, depth) {
    const line = this.#line;
    for (let next = this.#next(depth); next !== void 0; next = this.#next(depth)) {
      if (until.includes(next)) return next;
      const closing = CLOSING[next];
      if (closing) this.#code(closing, depth + 1);
      else if (next === '"' || next === "'") this.#string(next, depth);
      else if (next === "\\") this.#next(depth);
      else if (next === "#") this.#skipComment();
      else if (")]}".includes(next)) throw this.#invalid(`\`${next}\` closes nothing`, this.#line);
    }
    if (depth > 0) throw this.#invalid("a bracket is never closed", line);
    return "\n";
  }
  #skipComment() {
    const end = this.#text.indexOf("\n", this.#at);
    this.#at = end < 0 ? this.#text.length : end;
  }
  #string(mark, depth) {
    const line = this.#line;
    const start = this.#at - 1;
    const isTemplate = TEMPLATE_PREFIX.test(this.#text.slice(Math.max(0, start - 3), start));
    const fence = this.#text.startsWith(mark.repeat(3), start) ? mark.repeat(3) : mark;
    this.#at = start + fence.length;
    while (!this.#text.startsWith(fence, this.#at)) {
      const next = this.#next(depth);
      if (next === void 0 || next === "\n" && fence === mark)
        throw this.#invalid("a string is never closed", line);
      const opensField = this.#text[this.#at] === "{";
      if (next === "\\" && !(isTemplate && opensField)) this.#next(depth);
      else if (next === "{" && isTemplate && opensField) this.#at++;
      else if (next === "{" && isTemplate) this.#field(depth + 1);
    }
    this.#at += fence.length;
  }
  /** An f-string's field, which may hold any code, and then a format spec, which holds text and further fields. */
  #field(depth) {
    if (this.#code(":}", depth) === "}") return;
    for (let next = this.#next(depth); next !== void 0 && next !== "}"; next = this.#next(depth)) {
      if (next === "{") this.#field(depth + 1);
    }
  }
  #next(depth) {
    if (depth > MAX_NESTING) {
      throw new LimitError(`Brackets are nested more than ${MAX_NESTING} deep.`, "Simplify the code.", {
        line: this.#line,
        ...this.#origin
      });
    }
    const next = this.#text[this.#at++];
    if (next === "\n") this.#line++;
    return next;
  }
  #invalid(cause, line) {
    return new ConfigurationError(`Not valid Python: ${cause}.`, "Correct the syntax there.", {
      line,
      ...this.#origin
    });
  }
};

// src/sources/python/value.ts
var MAX_OCCURRENCES = 50;
function occurrences(file, text) {
  const spans = [];
  let start = text === "" ? -1 : file.text.indexOf(text);
  for (; start >= 0 && spans.length < MAX_OCCURRENCES; start = file.text.indexOf(text, start + 1)) {
    spans.push({ start, end: start + text.length });
  }
  return spans;
}

export {
  decodeFailure,
  splitStatements,
  occurrences
};
