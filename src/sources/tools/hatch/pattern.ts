import { ConfigurationError, withOrigin } from "../../../errors.ts";
import type { VersionPattern } from "../../../project/manifests/pattern.ts";
import type { Table } from "../../../project/table.ts";
import { builtInRegex, compileRegex } from "../../../python/regex/index.ts";

const DEFAULT_PATTERN = String.raw`^(?:__version__|VERSION) *= *(['"])v?(?P<version>.+?)\1`;

/** The `pattern` of the regex source or the version hook; an empty one means hatch's default. */
export function hatchPattern(settings: Table, written: string): VersionPattern {
  const origin = settings.origin("pattern");
  const regex = written ? withOrigin(origin, () => compileRegex(written, "m")) : builtInRegex(DEFAULT_PATTERN, "im");
  if (regex.groupNames.has("version")) return { regex, group: "version", origin };
  throw new ConfigurationError(
    "The pattern has no group named `version`.",
    "Put (?P<version>...) around the version.",
    origin,
  );
}
