import { quote } from "../../errors.ts";
import { checkSize } from "../exceptions.ts";
import type { Match } from "./match.ts";
import { Scanner } from "./scanner.ts";
import type { Tree } from "./tree.ts";

/** Reads a template of `re.sub`, such as `\g<1>2.0\3`. A group that took no part gives nothing. */
export function parseReplacement(template: string, tree: Tree): (match: Match) => string {
  const scanner = new Scanner(template, "replacement");
  const parts: (string | number)[] = [];
  while (!scanner.isAtEnd) parts.push(scanner.read(/[^\\]+/y)?.[0] ?? parseEscape(scanner, tree));
  return (match) => {
    const texts = parts.map((part) => (typeof part === "string" ? part : (match.group(part) ?? "")));
    checkSize(texts.reduce((size, text) => size + text.length, 0));
    return texts.join("");
  };
}

function parseEscape(scanner: Scanner, { groups, groupNames }: Tree): string | number {
  scanner.eat("\\");
  const character = scanner.characterEscape(/0[0-7]{0,2}|[0-7]{3}/y);
  if (character !== undefined) return character;
  const name = scanner.eat("g<") ? scanner.until(">") : scanner.read(/\d\d?/y)?.[0];
  if (name === undefined) return `\\${scanner.plainEscape()}`;
  const number = /^\d+$/.test(name) ? Number(name) : groupNames.get(name);
  return number !== undefined && number <= groups.size ? number : scanner.fail(`there is no group ${quote(name)}`);
}
