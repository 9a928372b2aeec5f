import { quote } from "../../errors.ts";
import { rstrip, WHITESPACE } from "../whitespace.ts";
import { syntaxError, type Token } from "./tokens.ts";

const SPACE = `[${WHITESPACE}]`;
const DIGITS = String.raw`\d(?:_?\d)*`;

const TEXT = /(.*?)(?:(\{[{%#])([-+]?)|$)/sy;
const COMMENT = new RegExp(String.raw`.*?(?:-#\}${SPACE}*|#\})`, "sy");
const RAW_START = new RegExp(String.raw`${SPACE}*raw${SPACE}*(?:-%\}${SPACE}*|%\})`, "y");
const RAW_REST = new RegExp(String.raw`(.*?)\{%([-+]?)${SPACE}*endraw${SPACE}*(?:-%\}${SPACE}*|\+?%\})`, "sy");
const SPACES = new RegExp(`${SPACE}+`, "y");
const CLOSERS = {
  "}}": new RegExp(String.raw`-\}\}${SPACE}*|\}\}`, "y"),
  "%}": new RegExp(String.raw`-%\}${SPACE}*|\+?%\}`, "y"),
};

const WORDS: readonly (readonly [Token["kind"], RegExp])[] = [
  // After a dot, digits are an index: `parts.0.1`.
  ["float", new RegExp(String.raw`(?<!\.)${DIGITS}(?:(?:\.${DIGITS})?e[-+]?${DIGITS}|\.${DIGITS})`, "iy")],
  ["int", /0b(?:_?[01])+|0o(?:_?[0-7])+|0x(?:_?[\da-f])+|[1-9](?:_?\d)*|0(?:_?0)*/iy],
  ["name", /[a-z_]\w*/iy],
  ["string", /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"/sy],
  ["symbol", /\*\*|\/\/|[=!<>]=|[-+/*%~[\](){}<>=.:|,]/y],
];

/** With Jinja's default settings: line ends become \n, and one at the very end is dropped. */
export function tokenize(template: string): Token[] {
  return new Lexer(template.replace(/\r\n?/g, "\n").replace(/\n$/, "")).run();
}

class Lexer {
  readonly #source: string;
  readonly #tokens: Token[] = [];
  #position = 0;
  #line = 1;

  constructor(source: string) {
    this.#source = source;
  }

  run(): Token[] {
    for (;;) {
      const [, text = "", opener, sign] = this.#read(TEXT) ?? [];
      this.#addText(text, sign);
      if (opener === undefined) return this.#tokens;
      if (opener === "{#") this.#read(COMMENT) ?? this.#fail("a comment is never closed");
      else if (opener === "{%" && this.#read(RAW_START)) this.#raw();
      else this.#tag(opener, opener === "{{" ? "}}" : "%}");
    }
  }

  #raw(): void {
    const [, text = "", sign] = this.#read(RAW_REST) ?? this.#fail("endraw is missing");
    this.#addText(text, sign);
  }

  #tag(opener: string, closer: keyof typeof CLOSERS): void {
    this.#add("symbol", opener);
    // Inside brackets, }} closes two dicts and not the tag.
    for (let brackets = 0; brackets > 0 || !this.#read(CLOSERS[closer]); ) {
      if (this.#read(SPACES)) continue;
      const word = this.#word(closer);
      brackets += Number(/^[[({]/.test(word)) - Number(/^[\])}]/.test(word));
    }
    this.#add("symbol", closer);
  }

  #word(closer: string): string {
    for (const [kind, pattern] of WORDS) {
      const text = this.#read(pattern)?.[0];
      if (text === undefined) continue;
      this.#add(kind, text);
      return text;
    }
    const found = this.#source[this.#position];
    return this.#fail(found === undefined ? `${closer} is missing` : `${quote(found)} is not expected`);
  }

  /** A `-` on the tag that follows removes the whitespace before it. */
  #addText(text: string, sign: string | undefined): void {
    if (text !== "") this.#add("text", sign === "-" ? rstrip(text) : text);
  }

  #add(kind: Token["kind"], text: string): void {
    this.#tokens.push({ kind, text, line: this.#line });
  }

  #read(pattern: RegExp): RegExpExecArray | undefined {
    const sticky = new RegExp(pattern);
    sticky.lastIndex = this.#position;
    const match = sticky.exec(this.#source);
    if (!match) return undefined;
    this.#position = sticky.lastIndex;
    this.#line += match[0].split("\n").length - 1;
    return match;
  }

  #fail(problem: string): never {
    throw syntaxError(this.#line, problem);
  }
}
