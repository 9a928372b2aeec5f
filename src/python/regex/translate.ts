import { LimitError } from "../../errors.ts";
import { unsupported } from "../exceptions.ts";
import { certainGroups, type Doubt, doubtfulGroups } from "./captures.ts";
import { type Alphabet, translateBoundary, translateSet } from "./translate-set.ts";
import {
  type Anchor,
  canBeEmpty,
  childrenOf,
  type Node,
  type Repeat,
  type Tree,
  triesEmptyLast,
  widthOf,
} from "./tree.ts";

/** Each takes time and memory to compile, and nothing can interrupt V8 while it compiles. */
const MAX_UNICODE_CLASSES = 500;

/** JavaScript's own multiline mode would also end a line at \r, U+2028 and U+2029. */
const ANCHORS: Readonly<Record<Anchor, string>> = {
  start: "^",
  end: "$",
  "line-start": "(?:^|(?<=\\n))",
  "line-end": "(?=\\n|$)",
  "last-line-end": "(?=\\n?$)",
};

/** A pattern as JavaScript source, for the `u` flag and no other that changes meanings. */
export class Translation {
  readonly source: string;
  /** JavaScript's number for each of Python's groups. Group 1 is left free for the caller. */
  readonly captures = new Map<number, number>([[0, 0]]);
  readonly doubts: ReadonlyMap<number, Doubt>;
  readonly #tree: Tree;
  readonly #alphabet: Alphabet;
  readonly #closed = new Set<number>();
  /** The groups that are sure to have matched at the node being translated. */
  readonly #certain: number[] = [];
  #captureCount = 1;

  constructor(tree: Tree, alphabet: Alphabet) {
    this.#tree = tree;
    this.#alphabet = alphabet;
    this.doubts = doubtfulGroups(tree.root);
    this.source = this.#node(tree.root);
    if (this.source.split(/\\p\{/i).length > MAX_UNICODE_CLASSES) {
      throw new LimitError(
        "The pattern uses \\w, \\d or \\b too often for text that is not ASCII.",
        "Start it with (?a).",
      );
    }
  }

  #node(node: Node): string {
    switch (node.kind) {
      case "set":
        return translateSet(node, this.#alphabet);
      case "anchor":
        return ANCHORS[node.at];
      case "boundary":
        return translateBoundary(node.isNegated, node.isAscii, this.#alphabet);
      case "sequence":
        return this.#sequence(node.items);
      case "choice":
        return `(?:${node.items.map((item) => this.#node(item)).join("|")})`;
      case "group":
        return this.#group(node.number, node.body);
      case "repeat":
        return this.#repeat(node);
      case "atomic": {
        // Matching never goes back into a look-ahead.
        const capture = ++this.#captureCount;
        return `(?=(${this.#node(node.body)}))(?:\\${capture})`;
      }
      case "look": {
        const [sign, body] = [node.isNegated ? "!" : "=", this.#node(node.body)];
        // Python steps back and matches forwards; JavaScript would match backwards.
        return node.isBehind ? `(?<${sign}(?=${body})[^]{${widthOf(node.body)[0]}})` : `(?${sign}${body})`;
      }
      case "reference":
        return this.#reference(node.number, node.ignoresCase);
      case "conditional": {
        const isSet = this.#isSet(node.number);
        return `(?:(?=${isSet})${this.#node(node.items[0])}|(?!${isSet})${this.#node(node.items[1])})`;
      }
    }
  }

  #sequence(items: readonly Node[]): string {
    const before = this.#certain.length;
    let source = "";
    for (const item of items) {
      source += this.#node(item);
      this.#certain.push(...certainGroups(item));
    }
    this.#certain.length = before;
    return source;
  }

  #group(number: number, body: Node): string {
    this.captures.set(number, ++this.#captureCount);
    const source = `(${this.#node(body)})`;
    this.#closed.add(number);
    return source;
  }

  /** Python ends a repeat after a round that matches nothing. JavaScript rejects that round and tries another way. */
  #repeat({ body, min, max, isLazy }: Repeat): string {
    const source = this.#node(body);
    if (min < max && canBeEmpty(body)) {
      if (max === 1) return isLazy ? `(?:|${source})` : `(?:${source}|)`;
      if (!isLazy && !triesEmptyLast(body)) throw unsupported("A repeat of something that prefers to match nothing");
    }
    return `(?:${source}){${min},${max === Infinity ? "" : max}}${isLazy ? "?" : ""}`;
  }

  #reference(number: number, ignoresCase: boolean): string {
    const body = this.#tree.groups.get(number);
    if (ignoresCase && body && !isCaseless(body)) throw unsupported("A back-reference to letters that ignores case");
    // A reference to a group that did not match fails in Python, and succeeds in JavaScript.
    return `${this.#isSet(number)}(?:\\${this.captures.get(number)})`;
  }

  /** An assertion that the group has matched. */
  #isSet(number: number): string {
    const doubt = this.doubts.get(number);
    if (doubt !== "always" && this.#certain.includes(number)) return "";
    const body = this.#closed.has(number) ? this.#tree.groups.get(number) : undefined;
    if (doubt || !body || canBeEmpty(body))
      throw unsupported(`A reference to group ${number}, which may not have matched,`);
    // At the end of the text, only a reference to an unset group can still match.
    return `(?![^]*$\\${this.captures.get(number)})`;
  }
}

/** True only for digits and ASCII punctuation, such as the quotes that patterns refer back to. */
function isCaseless(node: Node): boolean {
  if (node.kind !== "set") return node.kind !== "reference" && childrenOf(node).every(isCaseless);
  return (
    !node.isNegated &&
    node.categories.every((category) => category === "d" || category === "s") &&
    node.ranges.every(([first, last]) => last < 0x41 || (first > 0x5a && last < 0x61) || (first > 0x7a && last < 0x80))
  );
}
