import { native } from "../calls.ts";
import { asString, unsupported } from "../values.ts";
import type { Members } from "./model.ts";

const LOWER = "abcdefghijklmnopqrstuvwxyz";

export function stringMembers(): Members {
  const upper = LOWER.toUpperCase();
  return { digits: "0123456789", ascii_lowercase: LOWER, ascii_uppercase: upper, ascii_letters: LOWER + upper };
}

export function textwrapMembers(): Members {
  return { dedent: native("dedent", "text", (text) => dedent(asString(text))) };
}

function dedent(text: string): string {
  const lines = text.split("\n").map((line) => (/^[ \t]*$/.test(line) ? "" : line));
  const margins = lines.filter(Boolean).map((line) => /^\s*/.exec(line)?.[0] ?? "");
  if (margins.some((margin) => /[^ ]/.test(margin))) unsupported("`dedent` of text that is not indented by spaces");
  const width = margins.reduce((least, margin) => Math.min(least, margin.length), Infinity);
  return lines.map((line) => line.slice(width)).join("\n");
}
