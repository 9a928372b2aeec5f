import { withOrigin } from "../../../errors.ts";
import type { Table } from "../../../project/table.ts";
import { formatVersion, parseVersion, tryParseVersion } from "../../../version/pep440.ts";
import type { Fields } from "./description.ts";

type Part = string | bigint;

/** The template fields that follow from the version alone. */
export async function versionFields(params: Table, version: string): Promise<Fields> {
  return {
    version,
    version_tuple: await versionTuple(params.table("version-tuple"), version),
    normalized_version: normalForm(version),
  };
}

/** Text that is no version stays as it is. */
export function normalForm(version: string): string {
  const parsed = tryParseVersion(version);
  return parsed ? formatVersion(parsed) : version;
}

/** Python source text. A single part gets no comma, as in versioningit. */
async function versionTuple(options: Table, version: string): Promise<string> {
  const epoch = options.boolean("epoch");
  const separator = options.string("split-on");
  const quoted =
    (options.boolean("double-quote") ?? true) ? JSON.stringify : (await import("../../../python/repr.ts")).repr;
  const parts = options.boolean("pep440")
    ? withOrigin(options.origin("pep440"), () => pep440Parts(version, epoch))
    : await splitParts(version, separator, options);
  return `(${parts.map((part) => (typeof part === "string" ? quoted(part) : part)).join(", ")})`;
}

function pep440Parts(version: string, withEpoch: boolean | undefined): Part[] {
  const { epoch, release, pre, post, dev, local } = parseVersion(version);
  return [
    (withEpoch ?? epoch > 0n) ? epoch : undefined,
    ...release,
    pre && `${pre.phase}${pre.number}`,
    post === undefined ? undefined : `post${post}`,
    dev === undefined ? undefined : `dev${dev}`,
    local && `+${local}`,
  ].filter((part) => part !== undefined);
}

async function splitParts(version: string, separator: string | undefined, options: Table): Promise<Part[]> {
  const typed = (piece: string | undefined): Part[] => (piece ? [/^\d+$/.test(piece) ? BigInt(piece) : piece] : []);
  if (separator === undefined) return version.split(/[-_.+!]/).flatMap(typed);
  const { compileRegex } = await import("../../../python/regex/index.ts");
  return withOrigin(options.origin("split-on"), () => compileRegex(separator).split(version)).flatMap(typed);
}
