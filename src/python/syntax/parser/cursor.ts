import { Node, type Part, UNREAD, UnreadableSyntax } from "../nodes.ts";
import type { Token } from "./tokens.ts";

const MAX_DEPTH = 150;
const KEYWORDS = new Set(
  `False None True and as assert async await break class continue def del elif else except finally for from global if
  import in is lambda nonlocal not or pass raise return try while with yield`.split(/\s+/),
);

/** A place in the tokens. */
export class Cursor {
  readonly code: string;
  readonly #tokens: readonly Token[];
  #index = 0;
  /** Where the last token with any text ends. */
  #end = 0;
  #depth: number;

  constructor(code: string, tokens: readonly Token[], outer?: Cursor) {
    this.code = code;
    this.#tokens = tokens;
    this.#depth = outer ? outer.#depth : 0;
  }

  peek(ahead = 0): Token {
    return this.#tokens[Math.min(this.#index + ahead, this.#tokens.length - 1)] as Token;
  }

  next(): Token {
    const token = this.peek();
    if (token.kind === "end") throw new UnreadableSyntax();
    this.#index++;
    if (token.text) this.#end = token.from + token.text.length;
    return token;
  }

  sees(...texts: string[]): boolean {
    return texts.includes(this.peek().text);
  }

  seesName(ahead = 0): boolean {
    const { kind, text } = this.peek(ahead);
    return kind === "name" && !KEYWORDS.has(text);
  }

  take(text: string): boolean {
    const isThere = this.peek().text === text;
    if (isThere) this.next();
    return isThere;
  }

  expect(text: string): void {
    if (!this.take(text)) throw new UnreadableSyntax();
  }

  expectKind(kind: Token["kind"]): void {
    if (this.peek().kind !== kind) throw new UnreadableSyntax();
    if (kind !== "end") this.next();
  }

  name(): string {
    if (!this.seesName()) throw new UnreadableSyntax();
    return this.next().text.normalize("NFKC");
  }

  /** A node that reaches from the token to here. */
  node(type: string, { from, line }: Token, fields: Record<string, Part> = {}): Node {
    return new Node(type, fields, this.code.slice(from, this.#end), line);
  }

  /** One item or more, with commas between them. */
  separated<T>(item: () => T): T[] {
    const items = [item()];
    while (this.take(",")) items.push(item());
    return items;
  }

  /** Any number of items with commas, up to and including the closing token. */
  until<T>(closing: string, item: () => T): T[] {
    const items: T[] = [];
    while (!this.take(closing)) {
      items.push(item());
      if (!this.sees(closing)) this.expect(",");
    }
    return items;
  }

  /** Passes over everything before one of the tokens outside brackets. */
  skipTo(...texts: string[]): Node {
    const start = this.peek();
    for (let depth = 0; depth > 0 || !this.sees(...texts); this.next()) {
      if (this.peek().kind === "newline") throw new UnreadableSyntax();
      depth += Number(this.sees("(", "[", "{")) - Number(this.sees(")", "]", "}"));
    }
    return this.node(UNREAD, start);
  }

  /** Reads ahead, and comes back if the syntax turns out to be another. */
  attempt<T>(read: () => T): T | undefined {
    const [index, end, depth] = [this.#index, this.#end, this.#depth];
    try {
      return read();
    } catch (error) {
      if (!(error instanceof UnreadableSyntax)) throw error;
      [this.#index, this.#end, this.#depth] = [index, end, depth];
      return undefined;
    }
  }

  nested<T>(read: () => T): T {
    if (++this.#depth > MAX_DEPTH) throw new UnreadableSyntax();
    const result = read();
    this.#depth--;
    return result;
  }
}
