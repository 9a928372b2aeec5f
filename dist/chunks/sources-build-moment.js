import {
  ConfigurationError
} from "./errors.js";

// src/sources/build-moment.ts
var DAY_MS = 864e5;
var MomentaryVersionError = class extends ConfigurationError {
};
function renderForToday(render, { now, offsetMinutes }, remedy, origin = {}) {
  const midnight = now.getTime() - (now.getTime() + offsetMinutes * 6e4) % DAY_MS;
  const text = render(new Date(midnight));
  if (text === render(new Date(midnight + DAY_MS - 1))) return text;
  throw new MomentaryVersionError(
    "The version holds the time of day at which the build runs, which cannot be known beforehand.",
    remedy,
    origin
  );
}

export {
  MomentaryVersionError,
  renderForToday
};
