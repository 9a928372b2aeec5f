import { ConfigurationError, NeedsPythonError, type Origin, quote } from "../../../errors.ts";
import { parseTimestamp, type Timestamp } from "../../../vcs/repository.ts";
import { compareVersions } from "../../../version/pep440.ts";
import { matcherFor, textOf, versionsFor } from "./patterns.ts";
import { BLANK_REFERENCE, type Found, type Reference } from "./references.ts";
import type { Settings } from "./settings.ts";

const SEARCHED_TEXT = { tag: "tag_name", branch: "branch_name", commit: "commit_message" } as const;

/** The version in the record that `git archive` left; undefined when there is none. */
export function fromArchive(settings: Settings, sources: readonly string[]): (Found & { file: string }) | undefined {
  const target = settings.existing(settings.texts.version_source_archive, "version_source_archive");
  const file = target === undefined ? undefined : settings.project.files.tryRead(target);
  if (!file || file.text.includes("$Format")) return undefined;
  const groups = matcherFor(
    settings,
    "regex_archive",
  )(textOf(file)).flatMap((match) => Object.entries(match.groupdict()));
  const recorded = new Map(groups.filter((group): group is [string, string] => Boolean(group[1])));
  const reference = toReference(recorded, { file: file.name });
  for (const source of sources) {
    if (source !== "tag" && source !== "branch" && source !== "commit") continue;
    const text = reference[SEARCHED_TEXT[source]];
    const versions = text ? versionsFor(settings, `regex_${source}`)(text).map(({ version }) => version) : [];
    const version = versions.sort(compareVersions).at(-1);
    if (version) return { version, reference, file: file.name };
  }
  return undefined;
}

function toReference(recorded: ReadonlyMap<string, string>, origin: Origin): Reference {
  const typed = Object.entries(BLANK_REFERENCE).map(([name, blank]) => {
    const text = recorded.get(name);
    return [name, text === undefined ? blank : convert(text, blank, origin)];
  });
  const reference: Reference = Object.fromEntries(typed);
  const refs = (recorded.get("ref_names") ?? recorded.get("refs") ?? "").split(",").map((ref) => ref.trim());
  const current = refs.findLast((ref) => ref.includes("HEAD ->"))?.replace("HEAD ->", "");
  return {
    ...reference,
    tag_name: reference.tag_name || (refs.find((ref) => ref.includes("tag:")) ?? "").replace("tag:", "").trim(),
    branch_name: current?.trim() ?? (reference.branch_name || (refs.find((ref) => !ref.includes("tag:")) ?? "")),
    is_current_branch: reference.is_current_branch || current !== undefined,
  };
}

/** Gives a recorded text the type of its field. */
function convert(text: string, blank: unknown, origin: Origin): string | bigint | boolean | Timestamp {
  if (typeof blank === "string") return text;
  if (blank === undefined) return toTimestamp(text, origin);
  if (typeof blank === "bigint" && /^\s*\d{1,18}\s*$/.test(text)) return BigInt(text);
  if (typeof blank === "boolean" && /^(true|yes|on|[ty1])$/i.test(text)) return true;
  if (typeof blank === "boolean" && /^(false|no|off|[fn0])$/i.test(text)) return false;
  const expected = typeof blank === "bigint" ? "a whole number" : "true or false";
  throw new ConfigurationError(
    `Expected ${expected}, found ${quote(text)}.`,
    "Correct the file or regex_archive.",
    origin,
  );
}

function toTimestamp(text: string, origin: Origin): Timestamp {
  if (/^\d{1,10}$/.test(text)) return { date: new Date(Number(text) * 1000), offsetMinutes: 0 };
  if (/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(Z|[+-]\d\d:\d\d)$/.test(text)) return parseTimestamp(text);
  throw new NeedsPythonError(`The timestamp ${quote(text)} is not in the form of git's %aI or %at.`, origin);
}
