import { ConfigurationError, quote } from "../../../errors.ts";
import { toInt } from "../../../python/numbers.ts";

/** What a pattern reads from a tag. */
export interface TagParts {
  readonly base: string;
  readonly epoch?: bigint | undefined;
  readonly stage?: string | undefined;
  readonly revision?: bigint | undefined;
  readonly taggedMetadata?: string | undefined;
}

/** What dunamai reads from a repository besides the tag. A VCS that cannot tell leaves a field out. */
export interface Position {
  readonly distance: number;
  /** At the length that the version shows. */
  readonly commit?: string | undefined;
  readonly dirty?: boolean | undefined;
  readonly branch?: string | undefined;
  readonly timestamp?: Date | undefined;
}

/** A version before it is spelled. */
export interface DynamicVersion extends TagParts, Position {
  /** The numbers are those of the coming release, so the distance counts towards it rather than from the last. */
  readonly leadsUp?: boolean | undefined;
}

/** Raises one number of `1.2.3` and zeroes those after it. A negative index counts from the end. */
export function bumpBase(base: string, index: number, increment: bigint): string {
  const numbers = base.split(".").map((part) => toInt(part));
  const raised = index < 0 ? numbers.length + index : index;
  if (raised < 0 || raised >= numbers.length) {
    throw new ConfigurationError(
      `The version ${quote(base)} has no part at index ${index} to bump.`,
      "Choose another index, or tag versions with more parts.",
    );
  }
  return numbers.map((number, at) => (at > raised ? 0n : number + (at === raised ? increment : 0n))).join(".");
}

/** A stage's revision goes up in place of the base, and a stage with no number counts as the first. */
export function bump<Parts extends TagParts>(version: Parts, index: number, increment = 1n): Parts {
  return version.stage === undefined
    ? { ...version, base: bumpBase(version.base, index, increment) }
    : { ...version, revision: (version.revision ?? 1n) + increment };
}

/** Reads parts as dunamai reads one of its own outputs: `+d3.gabc.dirty` and `.dev3` become a position. */
export function reinterpret(parts: TagParts): DynamicVersion {
  let [distance, commit, dirty]: [number?, string?, boolean?] = [];
  const unread: string[] = [];
  for (const piece of parts.taggedMetadata?.split(".") ?? []) {
    const number = /^d?(\d+)/.exec(piece)?.[1];
    const id = /^g?([\da-z]+)/.exec(piece)?.[1];
    if (dirty === undefined && (piece === "dirty" || piece === "clean")) dirty = piece === "dirty";
    else if (distance === undefined && number !== undefined) distance = Number(number);
    else if (commit === undefined && id !== undefined) commit = id;
    else unread.push(piece);
  }
  const version = { ...parts, distance: distance ?? 0, commit, dirty, taggedMetadata: unread.join(".") || undefined };
  if (parts.stage !== "dev" || parts.revision === undefined) return version;
  return { ...version, stage: undefined, revision: undefined, distance: version.distance + Number(parts.revision) };
}
