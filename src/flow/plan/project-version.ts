import { withOrigin } from "../../errors.ts";
import { highest } from "../../release/tag-format.ts";
import type { Reading } from "../../sources/source.ts";
import { compareVersions, formatVersion, parseVersion, tryParseVersion, type Version } from "../../version/pep440.ts";
import { formatPadded } from "../../version/spellings.ts";
import type { Inspection } from "../inspect/inspection.ts";
import type { Loaded } from "../load/index.ts";
import { checkSafeOutput } from "../safe-output.ts";

const SPELLING_KEYS = ["format", "format-jinja", "style"];

/** A version that findings and outputs can be about. */
export interface ProjectVersion {
  readonly text: string;
  /** Undefined when `format` or `style` made it into something that is not PEP 440. */
  readonly parsed: Version | undefined;
  /** As files and the tag spell it, which keeps zero padding such as 2026.02.03. */
  readonly spelling: string;
  readonly isIncrement: boolean;
}

export interface NamedTag {
  readonly name: string;
  /** Undefined while the tag does not exist. */
  readonly commit: string | undefined;
}

/** Settings that choose a spelling get it exactly; a project's own version gets the wheel's normal form. */
export function isVerbatim({ chosen }: Loaded): boolean {
  return SPELLING_KEYS.some((key) => chosen.options.has(key));
}

export function versionOfReading(loaded: Loaded, { version, origin }: Reading): ProjectVersion {
  if (isVerbatim(loaded)) {
    const { options } = loaded.chosen;
    for (const key of SPELLING_KEYS) if (options.has(key)) checkSafeOutput(version, options.origin(key));
    return { text: version, spelling: version, parsed: tryParseVersion(version), isIncrement: false };
  }
  const parsed = withOrigin(origin ?? {}, () => parseVersion(version));
  return { text: formatVersion(parsed), spelling: formatPadded(version), parsed, isIncrement: false };
}

/** The tag that releases a version: one that exists in any spelling, or else the one to make. */
export function releaseTagOf(
  { repository, tagFormat, source }: Inspection,
  { parsed, spelling, isIncrement }: ProjectVersion,
): NamedTag | undefined {
  const releases = repository?.releases ?? [];
  if (!parsed) {
    const state = source.reading?.state;
    return releases.find((tag) => state?.distance === 0 && tag.name === state.tag);
  }
  const name = tagFormat.nameFor(formatPadded(spelling));
  const equal = releases.filter((tag) => compareVersions(tag.version, parsed) === 0);
  const found =
    equal.find((tag) => tag.name === name) ?? equal.find((tag) => tag.commit === repository?.head) ?? highest(equal);
  // The tool may have read a floating tag, which is no release. `ambiguous-tag` reports that.
  const { tag: read = "", distance } = source.reading?.state ?? {};
  const readVersion = distance === 0 ? tagFormat.versionOf(read) : undefined;
  if (
    !found &&
    !isIncrement &&
    readVersion &&
    compareVersions(readVersion, parsed) === 0 &&
    repository?.tags.some((tag) => tag.name === read)
  ) {
    return { name: read, commit: repository.head };
  }
  return found ?? { name, commit: undefined };
}
