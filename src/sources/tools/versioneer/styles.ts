import { InvalidTagError, quote } from "../../../errors.ts";
import type { Settings } from "./settings.ts";

export interface Pieces {
  /** The tag without its prefix; undefined when no tag matched. */
  readonly base: string | undefined;
  readonly distance: number;
  readonly shortCommit: string;
  readonly dirty: boolean;
  /** Versioneer knows no other name for the main branch. */
  readonly isOnMaster: boolean;
}

const STYLES = {
  pep440: (pieces) => counted(pieces, ""),
  "pep440-branch": (pieces) => counted(pieces, devUnless(pieces.isOnMaster)),
  "pep440-pre": beforePost,
  "pep440-post": (pieces) => post(pieces, devUnless(!pieces.dirty), [`g${pieces.shortCommit}`]),
  "pep440-post-branch": (pieces) => post(pieces, devUnless(pieces.isOnMaster), commitAndState(pieces)),
  "pep440-old": (pieces) => post(pieces, devUnless(!pieces.dirty), []),
  "git-describe": (pieces) => described(pieces, pieces.distance > 0),
  "git-describe-long": (pieces) => described(pieces, true),
} as const satisfies Record<string, (pieces: Pieces, release: number) => string>;

export type Style = keyof typeof STYLES;

export function styleOf({ table, release }: Settings): Style {
  if (["", "default"].includes(table.string("style") ?? "")) return "pep440";
  const known = (Object.keys(STYLES) as Style[]).filter((style) => release >= 20 || !style.endsWith("-branch"));
  return table.choice("style", known) ?? "pep440";
}

export function render(style: Style, pieces: Pieces, release: number): string {
  return STYLES[style](pieces, release);
}

function devUnless(isSettled: boolean): string {
  return isSettled ? "" : ".dev0";
}

function exactVersion({ base, distance, dirty }: Pieces): string | undefined {
  return distance === 0 && !dirty ? base : undefined;
}

function commitAndState({ shortCommit, dirty }: Pieces): string[] {
  return dirty ? [`g${shortCommit}`, "dirty"] : [`g${shortCommit}`];
}

function withLocal(version: string, segments: readonly string[]): string {
  return segments.length === 0 ? version : `${version}${version.includes("+") ? "." : "+"}${segments.join(".")}`;
}

function counted(pieces: Pieces, dev: string): string {
  const { base, distance } = pieces;
  const local = [...(base === undefined ? ["untagged"] : []), `${distance}`, ...commitAndState(pieces)];
  return exactVersion(pieces) ?? withLocal(`${base ?? 0}${dev}`, local);
}

function post(pieces: Pieces, dev: string, local: readonly string[]): string {
  return exactVersion(pieces) ?? withLocal(`${pieces.base ?? 0}.post${pieces.distance}${dev}`, local);
}

function beforePost({ base, distance }: Pieces, release: number): string {
  if (base !== undefined && distance === 0) return base;
  const [main = "", number, ...more] = release >= 21 ? (base ?? "0").split(".post") : [base ?? "0"];
  if (number === undefined || more.length > 0) return `${main}.post0.dev${distance}`;
  if (/^\d*$/.test(number)) return `${main}.post${BigInt(number) + 1n}.dev${distance}`;
  throw new InvalidTagError(
    `The style pep440-pre cannot raise the post number of ${quote(base ?? "")}.`,
    "Tag a later commit with a version such as 1.2.3.",
  );
}

function described({ base, distance, shortCommit, dirty }: Pieces, isLong: boolean): string {
  const name = base !== undefined && isLong ? `${base}-${distance}-g${shortCommit}` : (base ?? shortCommit);
  return dirty ? `${name}-dirty` : name;
}
