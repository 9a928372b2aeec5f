import { ConfigurationError, LimitError, type Origin } from "../../errors.ts";

/** CPython's own limit. */
const MAX_NESTING = 200;
/** Each takes memory, whether it is run or not. */
const MAX_STATEMENTS = 100_000;
const CLAUSE = /(?:else|elif|except|finally)(?![\p{ID_Continue}])/uy;
const TEMPLATE_PREFIX = /(?<!\w)(?:r?[ft]|[ft]r)$/i;
const CLOSING: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

/** One top-level statement with its blocks. Lines end in `\n`. */
export interface Chunk {
  readonly code: string;
  readonly line: number;
}

/**
 * Cuts a module into top-level statements by Python's lexical rules alone. Each is then parsed by itself, so that
 * syntax which the parser does not know cannot change how its neighbours are read.
 */
export function splitStatements(source: string, origin: Origin): Chunk[] {
  return new Splitter(source.replace(/\r\n?/g, "\n"), origin).chunks();
}

class Splitter {
  readonly #text: string;
  readonly #origin: Origin;
  #at = 0;
  #line = 1;

  constructor(text: string, origin: Origin) {
    this.#text = text;
    this.#origin = origin;
  }

  chunks(): Chunk[] {
    const found: { start: number; end: number; line: number }[] = [];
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
      if (found.length > MAX_STATEMENTS) {
        const cause = `The file has more than the limit of ${MAX_STATEMENTS} top-level statements.`;
        throw new LimitError(cause, "Keep the version in a smaller file.", { line, ...this.#origin });
      }
    }
    return found.map(({ start, end, line }) => ({ code: this.#text.slice(start, end), line }));
  }

  #skipIndent(): boolean {
    // After a backslash in the first column, the next line's indent counts.
    for (; this.#text.startsWith("\\\n", this.#at); this.#line++) this.#at += 2;
    const start = this.#at;
    while (/[ \t\f]/.test(this.#text.charAt(this.#at))) this.#at++;
    return this.#at > start && this.#text[this.#at - 1] !== "\f";
  }

  /** Skips code up to and including one of the characters in `until`, which it returns. */
  #code(until: string, depth: number): string {
    const line = this.#line;
    for (let next = this.#next(depth); next !== undefined; next = this.#next(depth)) {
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

  #skipComment(): void {
    const end = this.#text.indexOf("\n", this.#at);
    this.#at = end < 0 ? this.#text.length : end;
  }

  #string(mark: string, depth: number): void {
    const line = this.#line;
    const start = this.#at - 1;
    const isTemplate = TEMPLATE_PREFIX.test(this.#text.slice(Math.max(0, start - 3), start));
    const fence = this.#text.startsWith(mark.repeat(3), start) ? mark.repeat(3) : mark;
    this.#at = start + fence.length;
    while (!this.#text.startsWith(fence, this.#at)) {
      const next = this.#next(depth);
      if (next === undefined || (next === "\n" && fence === mark))
        throw this.#invalid("a string is never closed", line);
      const opensField = this.#text[this.#at] === "{";
      if (next === "\\" && !(isTemplate && opensField)) this.#next(depth);
      else if (next === "{" && isTemplate && opensField) this.#at++;
      else if (next === "{" && isTemplate) this.#field(depth + 1);
    }
    this.#at += fence.length;
  }

  /** An f-string's field, which may hold any code, and then a format spec, which holds text and further fields. */
  #field(depth: number): void {
    if (this.#code(":}", depth) === "}") return;
    for (let next = this.#next(depth); next !== undefined && next !== "}"; next = this.#next(depth)) {
      if (next === "{") this.#field(depth + 1);
    }
  }

  #next(depth: number): string | undefined {
    if (depth > MAX_NESTING) {
      throw new LimitError(`Brackets are nested more than ${MAX_NESTING} deep.`, "Simplify the code.", {
        line: this.#line,
        ...this.#origin,
      });
    }
    const next = this.#text[this.#at++];
    if (next === "\n") this.#line++;
    return next;
  }

  #invalid(cause: string, line: number): ConfigurationError {
    return new ConfigurationError(`Not valid Python: ${cause}.`, "Correct the syntax there.", {
      line,
      ...this.#origin,
    });
  }
}
