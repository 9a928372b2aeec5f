import { UnreadableSyntax } from "../../python/syntax/nodes.ts";
import { type Token, tokenize } from "../../python/syntax/parser/tokens.ts";
import type { Span, TextFile } from "../text.ts";

/** One item of an assigned value. The span has a string's quotes and prefix, and not the item's keyword. */
export interface Item extends Span {
  readonly kind: "number" | "string" | "none" | "other";
  /** The digits of a number, or the content of a string. */
  readonly text: string;
}

/** `name = "1.2"` has one item; `name = (1, 2)`, `name = [1, 2]` and `name = Version(1, minor=2)` have two. */
export interface Assignment {
  readonly names: readonly string[];
  readonly items: readonly Item[];
}

/** The assignments to a module's own variables, so not those in a function or class. None if the syntax is unknown. */
export function assignmentsIn(file: TextFile): Assignment[] {
  // The tokenizer takes LF only, and these replacements keep every offset.
  const code = file.text.replaceAll("\\\r\n", " \\\n").replaceAll("\r\n", " \n").replaceAll("\r", "\n");
  try {
    return moduleLines(tokenize(code, 1))
      .flatMap((line) => split(line, ";"))
      .flatMap(assignmentsOf);
  } catch (error) {
    if (error instanceof UnreadableSyntax) return [];
    throw error;
  }
}

function moduleLines(tokens: readonly Token[]): Token[][] {
  const lines: Token[][] = [];
  const openers: string[] = [];
  let line: Token[] = [];
  let opener = "";
  for (const token of tokens) {
    if (token.kind === "indent") openers.push(opener);
    else if (token.kind === "dedent") openers.pop();
    else if (token.kind !== "newline") line.push(token);
    else {
      opener = line[0]?.text ?? "";
      if (![...openers, opener].some((word) => ["def", "async", "class"].includes(word))) lines.push(line);
      line = [];
    }
  }
  return lines;
}

function assignmentsOf(statement: readonly Token[]): Assignment[] {
  const targets = split(statement, "=");
  const items = split(withoutBrackets(targets.pop() ?? []), ",").flatMap(itemOf);
  const names = targets.flatMap((target) => nameOf(split(target, ":")[0]) ?? []);
  if (names.length > 0) return [{ names, items }];
  // major, minor = 1, 2
  return split(withoutBrackets(targets[0] ?? []), ",").flatMap((target, index) => {
    const [name, item] = [nameOf(target), items[index]];
    return name !== undefined && item ? { names: [name], items: [item] } : [];
  });
}

function nameOf([token, extra]: readonly Token[] = []): string | undefined {
  return token?.kind === "name" && !extra ? token.text : undefined;
}

/** The inside of `(…)`, `[…]` or `a.b(…)`, when that is all that there is. */
function withoutBrackets(tokens: readonly Token[]): readonly Token[] {
  const opening = tokens.findIndex(({ kind, text }) => kind !== "name" && text !== ".");
  const inside = tokens.slice(opening + 1, -1);
  let depth = 0;
  const staysInside = inside.every((token) => {
    depth += nesting(token);
    return depth >= 0;
  });
  return staysInside && (opening === 0 ? /^[([]$/ : /^\($/).test(tokens[opening]?.text ?? "") ? inside : tokens;
}

function itemOf(tokens: readonly Token[]): Item | [] {
  const value = split(tokens, "=").at(-1) ?? [];
  const [first, last] = [value[0], value.at(-1)];
  if (!first || !last) return [];
  const span = { start: first.from, end: last.from + last.text.length };
  const content = /^[ur]?(["'])([^"'\\]*)\1$/i.exec(first.text)?.[2];
  if (first !== last) return { ...span, kind: "other", text: "" };
  if (content !== undefined) return { ...span, kind: "string", text: content };
  if (/^\d+$/.test(first.text)) return { ...span, kind: "number", text: first.text };
  return { ...span, kind: first.text === "None" ? "none" : "other", text: "" };
}

/** Splits at a separator outside brackets. */
function split(tokens: readonly Token[], separator: string): Token[][] {
  const parts: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += nesting(token);
    if (depth === 0 && token.text === separator) parts.push([]);
    else parts.at(-1)?.push(token);
  }
  return parts;
}

function nesting({ text }: Token): number {
  return Number(/^[([{]$/.test(text)) - Number(/^[)\]}]$/.test(text));
}
