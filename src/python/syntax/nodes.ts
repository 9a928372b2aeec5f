import type { Expression } from "./tree.ts";

const MAX_HEIGHT = 300;

export type Part = Node | string | bigint | null | Part[];

/** A node of the syntax tree, with the type and fields that Python's `ast` module gives it. */
export class Node {
  readonly type: string;
  readonly fields: Record<string, Part>;
  /** Its source. */
  readonly code: string;
  readonly line: number;
  readonly height: number;
  /** The value of a `Constant`. */
  literal: Expression | undefined;

  constructor(type: string, fields: Record<string, Part>, code: string, line: number) {
    this.type = type;
    this.fields = fields;
    this.code = code;
    this.line = line;
    this.height = 1 + this.children.reduce((highest, child) => Math.max(highest, child.height), 0);
    if (this.height > MAX_HEIGHT) throw new UnreadableSyntax();
  }

  get children(): Node[] {
    const found: Node[] = [];
    for (const part of Object.values(this.fields)) {
      for (const each of Array.isArray(part) ? part : [part]) if (each instanceof Node) found.push(each);
    }
    return found;
  }

  optional(field: string): Node | undefined {
    const part = this.fields[field];
    return part instanceof Node ? part : undefined;
  }

  one(field: string): Node {
    return required(this.optional(field));
  }

  /** Keeps the places of those that are absent, such as the key of `**other`. */
  sparse(field: string): (Node | undefined)[] {
    return [this.fields[field] ?? []].flat().map((part) => (part instanceof Node ? part : undefined));
  }

  all(field: string): Node[] {
    return this.sparse(field).filter((node) => node !== undefined);
  }

  word(field: string): string | undefined {
    const part = this.fields[field];
    return typeof part === "string" ? part : undefined;
  }
}

/** The type of a node that was passed over, such as a pattern of `match`. */
export const UNREAD = "unread";

/** Thrown for syntax that the parser does not know, which makes the whole top-level statement opaque. */
export class UnreadableSyntax extends Error {}

export function required<T>(value: T | undefined): T {
  if (value === undefined) throw new UnreadableSyntax();
  return value;
}
