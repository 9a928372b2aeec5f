import type { Finding } from "../../checks/finding.ts";
import type { Reading } from "../../sources/source.ts";
import { baseVersion, formatVersion, isPrerelease, publicVersion, tryParseVersion } from "../../version/pep440.ts";
import { toDockerTag, toSemver } from "../../version/spellings.ts";
import type { Report } from "./shape.ts";

export type Judgement = Pick<Report, "publishable" | "blockers" | "failed" | "findings">;

export function describeReading(reading: Reading, tool: string): Partial<Report> {
  const { state, origin, from = tool, fallback, baseVersion, nextVersion, templateFields } = reading;
  return {
    from,
    origin,
    commit: state?.commit,
    distance: state?.distance,
    dirty: state?.dirty,
    previousTag: state?.tag,
    branch: state?.branch,
    usedFallback: fallback !== undefined,
    intermediate: { baseVersion, nextVersion, templateFields: templateFields && asJson(templateFields) },
  };
}

export function describeVersion(version: string, reading: Reading | undefined): Partial<Report> {
  const exact = tryParseVersion(version);
  const spelled = tryParseVersion(reading?.version ?? "");
  const rawVersion = reading && spelled && formatVersion(spelled) === version ? reading.version.trim() : version;
  // A free-form `format` has no parts of its own, but its tag has.
  const parts = exact ?? tryParseVersion(reading?.baseVersion ?? "");
  const [major, minor, patch] = parts ? [0, 1, 2].map((index) => String(parts.release[index] ?? 0)) : [];
  return {
    version,
    rawVersion,
    publicVersion: exact ? publicVersion(exact) : version.split("+")[0],
    baseVersion: parts && baseVersion(parts),
    major,
    minor,
    patch,
    isPrerelease: parts && (isPrerelease(parts) || (!exact && reading?.state?.distance !== 0)),
    semver: exact && toSemver(exact),
    dockerTag: exact ? toDockerTag(exact) : version.replace(/^[.-]|[^\w.-]/g, "_").slice(0, 128),
  };
}

export function describeFindings(
  findings: readonly Finding[],
  requirePublishable: boolean,
  hasVersion: boolean,
): Judgement {
  const blockers = [...new Set(findings.filter(({ level }) => level !== "warning").map(({ id }) => id))];
  const publishable = hasVersion && blockers.length === 0;
  const failed = !hasVersion || findings.some(({ level }) => level === "error") || (requirePublishable && !publishable);
  return { publishable, blockers, failed, findings };
}

function asJson(fields: Readonly<Record<string, unknown>>): Record<string, unknown> {
  const smallest = (value: bigint): number | string =>
    Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  return JSON.parse(JSON.stringify(fields, (_key, value) => (typeof value === "bigint" ? smallest(value) : value)));
}
