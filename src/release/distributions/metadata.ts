import type { Origin } from "../../errors.ts";

/** One header of the core metadata, as a built file has it or as pyproject.toml will give it. */
export interface MetadataField {
  /** In lower case, such as `requires-dist`. */
  readonly name: string;
  readonly value: string;
  /** Finding a line in TOML takes time, so it is done only for a message. */
  locate(): Origin;
}

/** The headers of PKG-INFO or METADATA. Of one that goes on over several lines, only the first is kept. */
export function parseFields(text: string, origin: Origin): MetadataField[] {
  const [headers = ""] = text.split(/\r?\n\r?\n/, 1);
  const locate = (): Origin => origin;
  return headers.split("\n").flatMap((line) => {
    const [, name, value = ""] = /^([\w-]+):(.*)/s.exec(line) ?? [];
    return name ? { name: name.toLowerCase(), value: value.trim(), locate } : [];
  });
}

export function isPrivateClassifier({ name, value }: MetadataField): boolean {
  return name === "classifier" && /^Private *::/i.test(value);
}
