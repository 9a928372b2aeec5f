import { required, UnreadableSyntax } from "../nodes.ts";

const NAME = /[\p{ID_Start}_]\p{ID_Continue}*/uy;
const NUMBER = /0[box][\da-f_]+|(?:\d[\d_]*(?:\.(?:\d[\d_]*)?)?|\.\d[\d_]*)(?:e[-+]?\d[\d_]*)?j?/iy;
const OPERATOR = /\.\.\.|->|(?:\*\*|\/\/|<<|>>|[-+*/%&|^@<>=!:])=?|[~.,;()[\]{}]/y;
const OPENING_QUOTE = /(u|r?[bft]?|[bft]r)("""|'''|"|')/iy;
const BLANK = /[ \t\f]+|\\\n|#[^\n]*/y;
const INDENT = /[ \t\f]*/y;
const MAX_NESTING = 100;

export interface Token {
  readonly kind: "name" | "number" | "string" | "operator" | "newline" | "indent" | "dedent" | "end";
  readonly text: string;
  readonly from: number;
  readonly line: number;
  /** For a string: its prefix in lower case, and its content with the escapes as written. */
  readonly prefix?: string;
  readonly pieces?: readonly Piece[];
}

export type Piece = string | FormatField;

/** `{code=!conversion:spec}` */
export interface FormatField {
  readonly tokens: readonly Token[];
  /** What is shown before the value, when the code ends in `=`. */
  readonly label: string | undefined;
  readonly conversion: string | undefined;
  readonly spec: readonly Piece[] | undefined;
}

/** Lines end in `\n`. */
export function tokenize(code: string, firstLine: number): Token[] {
  return new Tokenizer(code, firstLine).statements();
}

class Tokenizer {
  readonly #code: string;
  #at = 0;
  #line: number;
  #nextBreak: number;
  #nesting = 0;

  constructor(code: string, firstLine: number) {
    this.#code = code;
    this.#line = firstLine;
    this.#nextBreak = code.indexOf("\n");
  }

  statements(): Token[] {
    const tokens: Token[] = [];
    const indents = [0];
    const indentTo = (width: number): void => {
      if (width > required(indents.at(-1))) {
        indents.push(width);
        tokens.push(this.#token("indent", this.#at));
      }
      for (; width < required(indents.at(-1)); indents.pop()) tokens.push(this.#token("dedent", this.#at));
      if (width !== indents.at(-1)) throw new UnreadableSyntax();
    };
    while (this.#at < this.#code.length) {
      const width = this.#indent();
      const line = this.#until((next) => next === "\n");
      if (line.length > 0) {
        indentTo(width);
        for (const token of line) tokens.push(token);
        tokens.push(this.#token("newline", this.#at));
      }
      this.#at++;
    }
    indentTo(0);
    return [...tokens, this.#token("end", this.#at)];
  }

  #indent(): number {
    while (this.#code.startsWith("\\\n", this.#at)) this.#at += 2;
    let width = 0;
    for (const blank of this.#match(INDENT)?.[0] ?? "") {
      if (blank === "\f") width = 0;
      else width += blank === "\t" ? 8 - (width % 8) : 1;
    }
    return width;
  }

  /** Stops before a character outside brackets. */
  #until(ends: (next: string) => boolean): Token[] {
    const tokens: Token[] = [];
    let depth = 0;
    for (let next = this.#code[this.#at]; next !== undefined; next = this.#code[this.#at]) {
      if (depth === 0 && ends(next)) break;
      if (next === "\n") this.#at++;
      else if (!this.#match(BLANK)) {
        tokens.push(this.#next());
        depth += Number("([{".includes(next)) - Number(")]}".includes(next));
      }
    }
    return tokens;
  }

  #next(): Token {
    const from = this.#at;
    const [, written, fence] = this.#match(OPENING_QUOTE) ?? [];
    if (written !== undefined && fence) {
      const { line } = this.#token("string", from);
      const prefix = written.toLowerCase();
      const pieces = this.#pieces(prefix, fence, fence);
      this.#at += fence.length;
      return { ...this.#token("string", from), line, prefix, pieces };
    }
    if (this.#match(NAME)) return this.#token("name", from);
    if (this.#match(NUMBER)) return this.#token("number", from);
    required(this.#match(OPERATOR));
    return this.#token("operator", from);
  }

  /** A string's content, or with `}` as its end a format spec. */
  #pieces(prefix: string, fence: string, end: string): Piece[] {
    const code = this.#code;
    const hasFields = /[ft]/.test(prefix);
    const pieces: Piece[] = [];
    let text = "";
    while (!code.startsWith(end, this.#at)) {
      const next = required(code[this.#at++]);
      if (next === "\n" && fence.length === 1) throw new UnreadableSyntax();
      if (next === "\\") text += next + this.#escaped(prefix, hasFields);
      else if (!hasFields || (next !== "{" && next !== "}")) text += next;
      else if (end === fence && code[this.#at] === next) text += code[this.#at++];
      else if (next === "}") throw new UnreadableSyntax();
      else {
        pieces.push(text, this.#field(prefix, fence));
        text = "";
      }
    }
    return [...pieces, text];
  }

  #escaped(prefix: string, hasFields: boolean): string {
    if (hasFields && /[{}]/.test(this.#code.charAt(this.#at))) return "";
    const named = hasFields && !prefix.includes("r") ? this.#match(/N\{[\w -]{1,100}\}/y)?.[0] : undefined;
    return named ?? required(this.#code[this.#at++]);
  }

  #field(prefix: string, fence: string): FormatField {
    if (++this.#nesting > MAX_NESTING) throw new UnreadableSyntax();
    const from = this.#at;
    const tokens = this.#until(
      (next) => ":}".includes(next) || ("=!".includes(next) && this.#code[this.#at + 1] !== "="),
    );
    tokens.push(this.#token("end", this.#at));
    const label = this.#match(/=\s*/y) && this.#code.slice(from, this.#at);
    const conversion = this.#match(/!([rsa])\s*/y)?.[1];
    const spec = this.#match(/:/y) && this.#pieces(prefix, fence, "}");
    required(this.#match(/\}/y));
    this.#nesting--;
    return { tokens, label, conversion, spec };
  }

  #match(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.#at;
    const found = pattern.exec(this.#code) ?? undefined;
    if (found) this.#at = pattern.lastIndex;
    return found;
  }

  #token(kind: Token["kind"], from: number): Token {
    for (; this.#nextBreak >= 0 && this.#nextBreak < from; this.#line++) {
      this.#nextBreak = this.#code.indexOf("\n", this.#nextBreak + 1);
    }
    return { kind, text: this.#code.slice(from, this.#at), from, line: this.#line };
  }
}
