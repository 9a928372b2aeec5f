export type Category = "d" | "D" | "s" | "S" | "w" | "W";

/** Code points, both ends included. */
export type Range = readonly [first: number, last: number];

/** One character: a literal, a class, a category such as `\d`, or the dot. */
export interface CharacterSet {
  readonly kind: "set";
  readonly isNegated: boolean;
  readonly ranges: readonly Range[];
  readonly categories: readonly Category[];
  readonly ignoresCase: boolean;
  readonly isAscii: boolean;
}

export type Anchor = "start" | "end" | "line-start" | "line-end" | "last-line-end";

export interface Repeat {
  readonly kind: "repeat";
  readonly body: Node;
  readonly min: number;
  readonly max: number;
  readonly isLazy: boolean;
}

/** A pattern, with each flag already applied to the nodes that it governs. */
export type Node =
  | CharacterSet
  | Repeat
  | { readonly kind: "anchor"; readonly at: Anchor }
  | { readonly kind: "boundary"; readonly isNegated: boolean; readonly isAscii: boolean }
  | { readonly kind: "sequence"; readonly items: readonly Node[] }
  | { readonly kind: "choice"; readonly items: readonly Node[] }
  | { readonly kind: "group"; readonly number: number; readonly body: Node }
  | { readonly kind: "atomic"; readonly body: Node }
  | { readonly kind: "look"; readonly isBehind: boolean; readonly isNegated: boolean; readonly body: Node }
  | { readonly kind: "reference"; readonly number: number; readonly width: Width; readonly ignoresCase: boolean }
  | { readonly kind: "conditional"; readonly number: number; readonly items: readonly [yes: Node, no: Node] };

export interface Tree {
  readonly root: Node;
  /** The body of each group, by its number. */
  readonly groups: ReadonlyMap<number, Node>;
  readonly groupNames: ReadonlyMap<string, number>;
}

/** The fewest and the most characters that a node can match. */
export type Width = readonly [min: number, max: number];

export function childrenOf(node: Node): readonly Node[] {
  if ("items" in node) return node.items;
  return "body" in node ? [node.body] : [];
}

export function widthOf(node: Node): Width {
  switch (node.kind) {
    case "set":
      return [1, 1];
    case "reference":
      return node.width;
    case "group":
    case "atomic":
      return widthOf(node.body);
    case "sequence":
      return node.items.map(widthOf).reduce((a, b) => [a[0] + b[0], a[1] + b[1]], [0, 0]);
    case "choice":
    case "conditional":
      return node.items.map(widthOf).reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])]);
    case "repeat": {
      const [min, max] = widthOf(node.body);
      // Zero times infinity is zero here.
      return [min * node.min || 0, max * node.max || 0];
    }
    default:
      return [0, 0];
  }
}

export function canBeEmpty(node: Node): boolean {
  return widthOf(node)[0] === 0;
}

/** Whether the node tries every way of matching some text before it settles for none. */
export function triesEmptyLast(node: Node): boolean {
  if (!canBeEmpty(node) || node.kind === "atomic" || node.kind === "look") return true;
  if (node.kind === "repeat" && node.isLazy) return false;
  if (node.kind === "choice" && node.items.slice(0, -1).some(canBeEmpty)) return false;
  return childrenOf(node).every(triesEmptyLast);
}
