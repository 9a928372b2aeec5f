import validSemver from "semver/functions/valid.js";
import { InvalidVersionError, quote } from "../../../errors.ts";
import type { Style } from "./settings.ts";

// Python's `$` lets one line end through.
const PEP_440 = /^(\d+!)?\d+(\.\d+)*((a|b|rc)\d+)?(\.post\d+)?(\.dev\d+)?(\+[a-zA-Z\d]([a-zA-Z\d.]*[a-zA-Z\d])?)?\n?$/;
const PVP = /^\d+(\.\d+)*(-[a-z\d]+)*\n?$/i;
const UNPADDED = /^\d\S*\n?$/;
const LEADING_ZERO = /^(?:[^+]*[.-])?0\d+(?:[.+-]|\n?$)/;

// dunamai is stricter than the standards: to it `1.0+a-b` is not PEP 440, and `1.0.0-a-01` is not SemVer.
const GRAMMARS: Record<Style, { readonly title: string; accepts(text: string): boolean }> = {
  pep440: { title: "PEP 440", accepts: (text) => PEP_440.test(text) },
  semver: {
    title: "Semantic Versioning",
    accepts: (text) => validSemver(text) !== null && UNPADDED.test(text) && !LEADING_ZERO.test(text),
  },
  pvp: { title: "PVP", accepts: (text) => PVP.test(text) },
};

export function checkStyle(text: string, style: Style): string {
  const { title, accepts } = GRAMMARS[style];
  if (accepts(text)) return text;
  throw new InvalidVersionError(
    `The version ${quote(text)} does not fit the ${title} style.`,
    "Change the tag, or set a `pattern`, `format` or `style` that suits it.",
  );
}

/** A template may pass numbers or their text. */
type Part = string | bigint | undefined;

export interface Pep440Parts {
  readonly base: string;
  readonly stage?: string | undefined;
  readonly revision?: Part;
  readonly post?: Part;
  readonly dev?: Part;
  readonly epoch?: Part;
  readonly metadata: readonly string[];
}

const STAGE_ALIASES = new Map([
  ["alpha", "a"],
  ["beta", "b"],
  ["c", "rc"],
  ["pre", "rc"],
  ["preview", "rc"],
]);

export function spellPep440({ base, stage, revision, post, dev, epoch, metadata }: Pep440Parts): string {
  const phase = stage?.toLowerCase();
  const pieces = [
    epoch === undefined ? "" : `${epoch}!`,
    base,
    phase === undefined ? "" : `${STAGE_ALIASES.get(phase) ?? phase}${revision ?? 0}`,
    post === undefined ? "" : `.post${post}`,
    dev === undefined ? "" : `.dev${dev}`,
    section("+", metadata, "."),
  ];
  return checkStyle(pieces.join(""), "pep440");
}

export function spellSemver(base: string, pre: readonly string[], metadata: readonly string[]): string {
  return checkStyle(base + section("-", pre, ".") + section("+", metadata, "."), "semver");
}

export function spellPvp(base: string, metadata: readonly string[]): string {
  return checkStyle(base + section("-", metadata, "-"), "pvp");
}

function section(opener: string, parts: readonly string[], separator: string): string {
  return parts.length === 0 ? "" : opener + parts.join(separator);
}
