import { parse } from "smol-toml";
import type { Span } from "./text.ts";

export interface TomlPositions {
  /** The offset of a key, or of the nearest table around it when it is absent. */
  nearestKey(keys: readonly string[]): number | undefined;
  stringSpan(keys: readonly string[]): Span | undefined;
}

interface Node {
  readonly offset: number;
  readonly children: Map<string, Node>;
  span?: Span;
  /** The entry of an array of tables that later headers add to. */
  latest?: Node;
}

const BLANK = /[ \t\r\n]+|#[^\n]*/y;
const BARE_KEY = /[^\s.=\]"']+/y;
const SCALAR = /[^,\]}#\r\n]+/y;

/** Finds keys and strings in a document that is known to be valid, since smol-toml keeps no positions. */
export function tomlPositions(text: string): TomlPositions {
  const root = new Scanner(text).document();
  const walk = (keys: readonly string[]): (Node | undefined)[] => {
    let node: Node | undefined = root;
    return keys.map((key) => (node = node?.children.get(key)));
  };
  return {
    nearestKey: (keys) => walk(keys).findLast(Boolean)?.offset,
    stringSpan: (keys) => walk(keys).at(-1)?.span,
  };
}

class Scanner {
  readonly #text: string;
  #at = 0;

  constructor(text: string) {
    this.#text = text;
  }

  document(): Node {
    const root: Node = { offset: 0, children: new Map() };
    let table = root;
    while (this.#peek() !== undefined) {
      if (this.#peek() === "[") table = this.#header(root);
      else this.#pair(table);
    }
    return root;
  }

  #header(root: Node): Node {
    const brackets = this.#text.startsWith("[[", this.#at) ? 2 : 1;
    this.#at += brackets;
    const table = this.#dottedKey(root);
    if (brackets === 2) table.latest = this.#child(table, String(table.children.size));
    this.#at += brackets;
    return table.latest ?? table;
  }

  #pair(table: Node): void {
    const node = this.#dottedKey(table);
    this.#at += "=".length;
    this.#value(node);
  }

  #dottedKey(table: Node): Node {
    let node = table;
    for (;;) {
      const quoted = /["']/.test(this.#peek() ?? "");
      const start = this.#at;
      if (quoted) this.#string();
      else this.#skip(BARE_KEY);
      const written = this.#text.slice(start, this.#at);
      node = this.#child(node.latest ?? node, quoted ? String(parse(`key = ${written}`).key) : written);
      if (this.#peek() !== ".") return node;
      this.#at++;
    }
  }

  #value(node: Node): void {
    const opening = this.#peek();
    if (opening === '"' || opening === "'") node.span = this.#string();
    else if (opening === "{") this.#items("}", () => this.#pair(node));
    else if (opening === "[") this.#items("]", () => this.#value(this.#child(node, String(node.children.size))));
    else this.#skip(SCALAR);
  }

  #items(closing: string, item: () => void): void {
    this.#at++;
    while ((this.#peek() ?? closing) !== closing) {
      if (this.#peek() === ",") this.#at++;
      else item();
    }
    this.#at++;
  }

  #string(): Span {
    const mark = this.#text.charAt(this.#at);
    const fence = this.#text.startsWith(mark.repeat(3), this.#at) ? mark.repeat(3) : mark;
    const start = this.#at + fence.length;
    let end = start;
    // A multi-line string may end in quotes of its own, just before the closing three.
    const closes = (): boolean => this.#text.startsWith(fence, end) && (fence === mark || this.#text[end + 3] !== mark);
    while (end < this.#text.length && !closes()) end += mark === '"' && this.#text[end] === "\\" ? 2 : 1;
    this.#at = end + fence.length;
    return { start, end };
  }

  #child(parent: Node, key: string): Node {
    const node = parent.children.get(key) ?? { offset: this.#at, children: new Map() };
    parent.children.set(key, node);
    return node;
  }

  /** The next character that is not blank or a comment. */
  #peek(): string | undefined {
    while (this.#skip(BLANK));
    return this.#text[this.#at];
  }

  #skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.#at;
    const found = pattern.test(this.#text);
    if (found) this.#at = pattern.lastIndex;
    return found;
  }
}
