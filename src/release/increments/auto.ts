import { InvalidVersionError, quote, UsageError } from "../../errors.ts";
import { incrementVersion, padLike } from "../../version/increment.ts";
import {
  baseVersion,
  compareVersions,
  isPrerelease,
  type Phase,
  parseVersion,
  phaseOf,
  tryParseVersion,
  type Version,
} from "../../version/pep440.ts";
import { formatPadded } from "../../version/spellings.ts";
import { changesSince, withoutCopies } from "../changes.ts";
import type { Change } from "../conventional-commits.ts";
import type { SchemeContext } from "./context.ts";
import { type AutoRules, readRules, releaseSegment, SEGMENTS } from "./rules.ts";

/** What `auto` knows of a project. */
export interface Unreleased {
  /** The version that the project has now, which a file may have raised above the last release. */
  readonly version: string;
  readonly last: string;
  /** Since the last release, newest first. */
  readonly changes: readonly Change[];
  /** Since the last release that is not a pre-release. */
  changesSinceFinal(): Promise<readonly Change[]>;
}

export interface AutoOptions {
  readonly phase: Phase | undefined;
  readonly rules: AutoRules;
  readonly validateBump: boolean;
}

/** What the Conventional Commits since the last release call for. */
export async function auto(context: SchemeContext): Promise<string | undefined> {
  const { increment, autoRules, validateBump } = context;
  const options = { phase: phaseIn(increment), rules: readRules(autoRules), validateBump };
  return nextAutoVersion(await readUnreleased(context), options);
}

/** Whether a `Release-As:` footer decides what `auto` gives. */
export async function hasReleaseAs(context: SchemeContext): Promise<boolean> {
  return (await readUnreleased(context)).changes.some(({ releaseAs }) => releaseAs !== undefined);
}

async function readUnreleased(context: SchemeContext): Promise<Unreleased> {
  const { version, project, repository, baselines, isReleasedAs } = context;
  const git = repository();
  const { last, lastFinal } = await baselines();
  const since = await changesSince(git, last?.commit, project);
  const changes = last?.isAside ? await withoutCopies(git, last.commit, since) : since;
  for (const [index, change] of changes.entries()) {
    // A footer that was merged forward from a maintenance branch has done its work there.
    const isSpent = change.releaseAs !== undefined && (await isReleasedAs(change.releaseAs, change.commit.id));
    if (isSpent) changes[index] = { ...change, releaseAs: undefined };
  }
  return {
    version,
    last: last?.version ?? version,
    changes,
    changesSinceFinal: () => changesSince(git, lastFinal?.commit, project),
  };
}

function phaseIn(increment: string): Phase | undefined {
  if (increment === "auto") return undefined;
  const phase = phaseOf(increment.replace(/^auto\s*,\s*/, ""));
  if (phase && increment.startsWith("auto")) return phase;
  throw new UsageError(
    `${quote(increment)} has an argument that the scheme auto does not take.`,
    "Write `auto`, or for a pre-release `auto,a`, `auto,b` or `auto,rc`. Its rules go in [tool.pyver.auto].",
  );
}

export async function nextAutoVersion(unreleased: Unreleased, options: AutoOptions): Promise<string | undefined> {
  const { version, last, changes } = unreleased;
  const giver = changes.find(({ releaseAs }) => releaseAs !== undefined);
  if (giver) return givenVersion(giver, unreleased, options);
  const final = await nextFinal(unreleased, options);
  if (final === undefined) return undefined;
  // 1.3.0.dev0 in a file marks the work towards 1.3.0, so a fix releases that.
  const held = parseVersion(version);
  const marked = held.dev !== undefined && compare(baseVersion(held), final) > 0 ? baseVersion(held) : final;
  const next = inPhase(padLike(last, marked), last, options.phase);
  // A version file may have been raised this far already.
  return compare(next, version) > 0 ? next : undefined;
}

async function nextFinal(unreleased: Unreleased, { phase, rules }: AutoOptions): Promise<string | undefined> {
  const last = parseVersion(unreleased.last);
  const segment = releaseSegment(unreleased.changes, last, rules);
  if (segment === undefined) {
    const inCandidates = last.pre && !phase ? await unreleased.changesSinceFinal() : [];
    const isDue = releaseSegment(inCandidates, last, rules) || inCandidates.some(({ releaseAs }) => releaseAs);
    return isDue ? baseVersion(last) : undefined;
  }
  // 1.3.0rc1 is already on its way to a minor release, so a feature or a fix only completes it.
  const lowerNumbers = last.release.slice(SEGMENTS.indexOf(segment) + 1);
  const completes = isPrerelease(last) && lowerNumbers.every((number) => number === 0n);
  return completes ? baseVersion(last) : incrementVersion(unreleased.last, segment);
}

/** The next pre-release on the way to `final`. */
function inPhase(final: string, lastText: string, phase: Phase | undefined): string {
  if (phase === undefined) return final;
  const last = parseVersion(lastText);
  if (!last.pre || compare(baseVersion(last), final) !== 0) return `${final}${phase}0`;
  // The phases' names are in alphabetical order.
  if (phase < last.pre.phase) {
    throw new InvalidVersionError(
      `${final}${phase}0 would be lower than the last release, ${lastText}.`,
      `Use \`auto,${last.pre.phase}\` or \`auto\`.`,
    );
  }
  // 1.3.0rc1.dev2 is on its way to 1.3.0rc1.
  const step = last.dev !== undefined && last.post === undefined ? 0n : 1n;
  return `${final}${phase}${phase === last.pre.phase ? last.pre.number + step : 0n}`;
}

function givenVersion(
  { releaseAs = "", commit }: Change,
  unreleased: Unreleased,
  options: AutoOptions,
): string | undefined {
  const refusal = (fault: string): InvalidVersionError =>
    new InvalidVersionError(
      `The commit ${commit.id.slice(0, 7)} has \`Release-As:\` ${quote(releaseAs)}, which ${fault}.`,
      "Push a commit with the right `Release-As:` footer, since the newest one counts, or give `increment` the version.",
    );
  const given = tryParseVersion(releaseAs);
  if (!given) throw refusal("is not a PEP 440 version");
  const next = inPhase(formatPadded(releaseAs), unreleased.last, isPlain(given) ? options.phase : undefined);
  const order = compare(next, unreleased.version);
  if (order < 0 && options.validateBump) throw refusal(`gives a version lower than ${unreleased.version}`);
  return order === 0 ? undefined : next;
}

function isPlain({ pre, post, dev, local }: Version): boolean {
  return [pre, post, dev, local].every((part) => part === undefined);
}

function compare(a: string, b: string): number {
  return compareVersions(parseVersion(a), parseVersion(b));
}
