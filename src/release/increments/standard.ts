import { incrementVersion, padLike } from "../../version/increment.ts";
import { tryParseVersion } from "../../version/pep440.ts";
import type { SchemeInput } from "../scheme.ts";

/** Hatch's segments, or an explicit version. Either keeps its zero padding. */
export function standard({
  version,
  argument,
  validateBump,
}: Pick<SchemeInput, "version" | "argument" | "validateBump">): string {
  const segments = argument.replace(/\s/g, "");
  return padLike(tryParseVersion(segments) ? segments : version, incrementVersion(version, segments, { validateBump }));
}
