import { ConfigurationError, type Origin } from "../../../errors.ts";

const DAY_MS = 86_400_000;

/** The build will run a moment later than we do, and will have another version. */
export class MomentaryVersionError extends ConfigurationError {}

interface Clock {
  readonly now: Date;
  /** Of the time zone in which the tool tells the day. */
  readonly offsetMinutes: number;
}

/** Renders a version that may hold the date of the build, and refuses one that holds its time of day. */
export function renderForToday(
  render: (moment: Date) => string,
  { now, offsetMinutes }: Clock,
  remedy: string,
  origin: Origin = {},
): string {
  const midnight = now.getTime() - ((now.getTime() + offsetMinutes * 60_000) % DAY_MS);
  const text = render(new Date(midnight));
  if (text === render(new Date(midnight + DAY_MS - 1))) return text;
  throw new MomentaryVersionError(
    "The version holds the time of day at which the build runs, which cannot be known beforehand.",
    remedy,
    origin,
  );
}
