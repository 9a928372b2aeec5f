import type { Table } from "../../project/table.ts";
import type { Version } from "../../version/pep440.ts";
import { type Change, isPlainMerge } from "../conventional-commits.ts";

/** The highest first. */
export const SEGMENTS = ["major", "minor", "patch"] as const;
const EFFECTS = [...SEGMENTS, "none"] as const;

export type Segment = (typeof SEGMENTS)[number];
type Effect = (typeof EFFECTS)[number];

/** `[tool.pyver.auto]`. */
export interface AutoRules {
  readonly types: ReadonlyMap<string | undefined, Effect | undefined>;
  readonly other: Effect;
  /** What is raised instead while the first number is 0. */
  readonly before1: Readonly<Record<Segment, Segment>>;
}

const DEFAULT_TYPES = { feat: "minor", fix: "patch", perf: "patch", revert: "patch" } as const;

export function readRules(table: Table): AutoRules {
  table.allowOnly(["types", "other", "breaking-before-1", "feature-before-1"]);
  const types = table.table("types");
  const own = types.keys().map((type) => [type.toLowerCase(), types.choice(type, EFFECTS)] as const);
  return {
    types: new Map([...Object.entries(DEFAULT_TYPES), ...own]),
    other: table.choice("other", EFFECTS) ?? "none",
    before1: {
      major: table.choice("breaking-before-1", SEGMENTS) ?? "minor",
      minor: table.choice("feature-before-1", ["minor", "patch"]) ?? "minor",
      patch: "patch",
    },
  };
}

/** The number that these changes raise; undefined when none of them calls for a release. */
export function releaseSegment(changes: readonly Change[], last: Version, rules: AutoRules): Segment | undefined {
  const effects = changes.map((change) => effectOf(change, rules));
  const wanted = SEGMENTS.filter((segment) => effects.includes(segment));
  const raised = last.release[0] === 0n ? wanted.map((segment) => rules.before1[segment]) : wanted;
  return SEGMENTS.find((segment) => raised.includes(segment));
}

function effectOf(change: Change, { types, other }: AutoRules): Effect {
  if (change.breaking.length > 0) return "major";
  // A line such as `* note: ...` may be no commit at all.
  return types.get(change.type) ?? (change.isSquashed || isPlainMerge(change) ? "none" : other);
}
