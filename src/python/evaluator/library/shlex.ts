import { native } from "../calls.ts";
import type { Machine } from "../machine.ts";
import { asString, unsupported } from "../values.ts";
import type { Members } from "./model.ts";

const WORD = /(?:[\w./=%:+@,-]|'[^']*'|"[^"$`\\]*")+/g;
const MAX_LENGTH = 2000;

export function shlexMembers(machine: Machine): Members {
  return {
    split: native("split", "s", (line) => machine.list(shellWords(asString(line)) ?? unsupported("this command line"))),
  };
}

/** The words without their quotes. Undefined for a line in which a shell would do more than split and unquote. */
export function shellWords(line: string): string[] | undefined {
  if (line.length > MAX_LENGTH || /[^ ]/.test(line.replace(WORD, ""))) return undefined;
  return (line.match(WORD) ?? []).map((word) => word.replace(/'([^']*)'|"([^"]*)"/g, "$1$2"));
}
