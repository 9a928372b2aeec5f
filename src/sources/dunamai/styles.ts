import { InvalidVersionError, quote } from "../../errors.ts";
import type { Style } from "./settings.ts";

// These are dunamai's grammars, stricter than the standards: `1.0+a-b` is not PEP 440 to it. Python's `$` lets
// one line end through.
const GRAMMARS: Record<Style, { readonly title: string; readonly valid: RegExp }> = {
  pep440: {
    title: "PEP 440",
    valid: /^(\d+!)?\d+(\.\d+)*((a|b|rc)\d+)?(\.post\d+)?(\.dev\d+)?(\+[a-zA-Z\d]([a-zA-Z\d.]*[a-zA-Z\d])?)?\n?$/,
  },
  semver: {
    title: "Semantic Versioning",
    valid: /^\d+\.\d+\.\d+(-[a-z\d-]+(\.[a-z\d-]+)*)?(\+[a-z\d-]+(\.[a-z\d-]+)*)?\n?$/i,
  },
  pvp: { title: "PVP", valid: /^\d+(\.\d+)*(-[a-z\d]+)*\n?$/i },
};

const LEADING_ZERO = /^(?:[^+]*[.-])?0\d+(?:[.+-]|\n?$)/;

export function checkStyle(text: string, style: Style): string {
  const { title, valid } = GRAMMARS[style];
  if (valid.test(text) && !(style === "semver" && LEADING_ZERO.test(text))) return text;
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
