import { inside, type Node, required } from "./nodes.ts";
import { decodeEscapes, literalLayout } from "./strings.ts";
import type { Expression } from "./tree.ts";

type LowerList = (nodes: Node[]) => Expression;

const FIELD_SUFFIXES = ["FormatSelfDoc", "FormatConversion", "FormatSpec"];

export function lowerNumber({ text }: Node): Expression {
  const digits = text.replaceAll("_", "");
  if (/^(?:0[box].|[1-9]\d*$|0+$)/i.test(digits)) return { kind: "constant", value: BigInt(digits) };
  if (/[.e]/i.test(digits) && !/j$/i.test(digits)) return { kind: "constant", value: Number(digits) };
  return { kind: "unmodelled", code: text };
}

/** One string literal, or several that stand side by side. */
export function lowerStrings(nodes: readonly Node[], lowerList: LowerList): Expression {
  const parts = nodes.flatMap((node) => {
    const { prefix, start, end } = literalLayout(node.text);
    return lowerParts(node, prefix, start, end, lowerList);
  });
  const texts = parts.flatMap((part) => (part.kind === "constant" ? [part.value] : []));
  const prefixes = nodes.map((node) => literalLayout(node.text).prefix).join("");
  if (texts.length < parts.length || prefixes.includes("f")) return { kind: "template", parts };
  return { kind: prefixes.includes("b") ? "bytes" : "constant", value: texts.join("") };
}

function lowerParts(node: Node, prefix: string, start: number, end: number, lowerList: LowerList): Expression[] {
  const parts: Expression[] = [];
  let at = start;
  for (const field of node.children.filter((child) => child.type === "FormatReplacement")) {
    parts.push(lowerText(node.text.slice(at, field.from - node.from), prefix), lowerField(field, prefix, lowerList));
    at = field.from - node.from + field.text.length;
  }
  return [...parts, lowerText(node.text.slice(at, end), prefix)];
}

function lowerText(written: string, prefix: string): Expression {
  const isTemplate = prefix.includes("f");
  // After a backslash the parser takes a field for text.
  if (isTemplate && /\\\{/.test(written)) return { kind: "opaque", code: written };
  const value = decodeEscapes(isTemplate ? written.replace(/([{}])\1/g, "$1") : written, prefix);
  return value === undefined ? { kind: "unmodelled", code: written } : { kind: "constant", value };
}

function lowerField(field: Node, prefix: string, lowerList: LowerList): Expression {
  const nodes = inside(field);
  const [selfDoc, conversion, spec] = FIELD_SUFFIXES.map((type) => nodes.find((node) => node.type === type));
  if (selfDoc) return { kind: "opaque", code: field.text };
  required(field.text.endsWith("}") || undefined);
  return {
    kind: "field",
    value: lowerList(nodes.filter((node) => !FIELD_SUFFIXES.includes(node.type))),
    conversion: conversion?.text.slice(1),
    spec: { kind: "template", parts: spec ? lowerParts(spec, prefix, 1, spec.text.length, lowerList) : [] },
  };
}
