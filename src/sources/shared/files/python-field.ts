import { InvalidVersionError, quote } from "../../../errors.ts";
import { notWritable, replaceVersion, type VersionField } from "../../../project/manifests/field.ts";
import type { PythonValue } from "../python/index.ts";

/** A Python value as a version, which can be written where one literal holds it. */
export function pythonField({ value, origin, locate }: PythonValue): VersionField {
  if (typeof value !== "string") {
    throw new InvalidVersionError(
      `The version is not a string, but ${quote(JSON.stringify(value) ?? "")}.`,
      'Make it a string such as "1.2.3".',
      origin,
    );
  }
  return {
    version: value,
    origin,
    edit(version) {
      const place = locate();
      if (place) return replaceVersion(place.file, [place.span], version);
      throw notWritable("Python code works it out", origin);
    },
  };
}
