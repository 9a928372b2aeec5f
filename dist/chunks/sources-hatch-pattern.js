import {
  builtInRegex,
  compileRegex
} from "./python-regex-2.js";
import {
  ConfigurationError,
  blame
} from "./errors.js";

// src/sources/hatch/pattern.ts
var DEFAULT_PATTERN = String.raw`^(?:__version__|VERSION) *= *(['"])v?(?P<version>.+?)\1`;
function hatchPattern(settings, written) {
  const origin = settings.origin("pattern");
  const regex = written ? blame(origin, () => compileRegex(written, "m")) : builtInRegex(DEFAULT_PATTERN, "im");
  if (regex.groupNames.has("version")) return { regex, group: "version", origin };
  throw new ConfigurationError(
    "The pattern has no group named `version`.",
    "Put (?P<version>...) around the version.",
    origin
  );
}

export {
  hatchPattern
};
