import { blame } from "../errors.ts";
import { highest } from "../release/tag-format.ts";
import type { Reading } from "../sources/source.ts";
import { compareVersions, formatVersion, parseVersion, tryParseVersion, type Version } from "../version/pep440.ts";
import { checkPlain } from "./plain.ts";
import type { Survey } from "./survey.ts";

const SPELLING_KEYS = ["format", "format-jinja", "style"];

/** The version that findings and outputs are about. */
export interface Subject {
  readonly version: string;
  readonly parsed: Version | undefined;
  readonly isIncrement: boolean;
}

export interface NamedTag {
  readonly name: string;
  /** Undefined while the tag does not exist. */
  readonly commit: string | undefined;
}

/** Settings that choose a spelling get it exactly; a project's own version gets the wheel's normal form. */
export function isVerbatim({ chosen }: Survey): boolean {
  return SPELLING_KEYS.some((key) => chosen.options.has(key));
}

export function subjectOf(survey: Survey, { version, origin }: Reading): Subject {
  if (isVerbatim(survey)) {
    const { options } = survey.chosen;
    for (const key of SPELLING_KEYS) if (options.has(key)) checkPlain(version, options.origin(key));
    return { version, parsed: tryParseVersion(version), isIncrement: false };
  }
  const parsed = blame(origin ?? {}, () => parseVersion(version));
  return { version: formatVersion(parsed), parsed, isIncrement: false };
}

export function releaseTagOf({ repository, tagFormat, source }: Survey, { parsed }: Subject): NamedTag | undefined {
  const releases = repository?.releases ?? [];
  if (!parsed) {
    const state = source.reading?.state;
    return releases.find((tag) => state?.distance === 0 && tag.name === state.tag);
  }
  const name = tagFormat.nameFor(formatVersion(parsed));
  const equal = releases.filter((tag) => compareVersions(tag.version, parsed) === 0);
  const found =
    equal.find((tag) => tag.name === name) ?? equal.find((tag) => tag.commit === repository?.head) ?? highest(equal);
  return found ?? { name, commit: undefined };
}
