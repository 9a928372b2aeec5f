import type { Tree, TreeCursor } from "@lezer/common";
import type { Chunk } from "./split.ts";

const MAX_DEPTH = 300;

/** A node of the parser's tree, without its comments. Punctuation and keywords are nodes too. */
export interface Node {
  readonly type: string;
  readonly text: string;
  readonly from: number;
  readonly line: number;
  readonly children: Node[];
}

/** Thrown for syntax that is invalid or not understood, which makes the whole top-level statement opaque. */
export class UnreadableSyntax extends Error {}

export function readNodes(tree: Tree, { code, line: firstLine }: Chunk): Node {
  let line = firstLine;
  let counted = 0;
  const read = (cursor: TreeCursor, depth: number): Node => {
    if (cursor.type.isError || depth > MAX_DEPTH) throw new UnreadableSyntax();
    const { name: type, from, to } = cursor;
    for (; counted < from; counted++) if (code[counted] === "\n") line++;
    const node: Node = { type, text: code.slice(from, to), from, line, children: [] };
    if (!cursor.firstChild()) return node;
    do if (cursor.name !== "Comment") node.children.push(read(cursor, depth + 1));
    while (cursor.nextSibling());
    cursor.parent();
    return node;
  };
  return read(tree.cursor(), 0);
}

export function required<T>(value: T | undefined): T {
  if (value === undefined) throw new UnreadableSyntax();
  return value;
}

/** The runs of nodes between separators; a trailing separator adds no empty run. */
export function splitAt(nodes: readonly Node[], separator: string): Node[][] {
  const runs: Node[][] = [[]];
  for (const node of nodes) {
    if (node.text === separator) runs.push([]);
    else runs.at(-1)?.push(node);
  }
  return runs.at(-1)?.length ? runs : runs.slice(0, -1);
}

/** The children between a node's brackets. */
export function inside(node: Node): Node[] {
  return node.children.slice(1, -1);
}

export function identifier(node: Node | undefined): string {
  return required(node).text.normalize("NFKC");
}
