import { ConfigurationError, type Origin } from "../errors.ts";
import type { Checkout } from "./checkout.ts";
import { originAt } from "./text.ts";

export interface Header {
  readonly value: string;
  readonly offset: number;
}

/** A header of PKG-INFO or METADATA. The description after the first blank line is not searched. */
export function metadataHeader(text: string, name: "Name" | "Version"): Header | undefined {
  const [headers = ""] = text.split(/\r?\n\r?\n/, 1);
  const found = new RegExp(`^${name}:(.*)$`, "im").exec(headers);
  return found ? { value: (found[1] ?? "").trim(), offset: found.index } : undefined;
}

/** The version in an sdist's PKG-INFO; undefined when there is no such file. */
export function readPkgInfo(files: Checkout, path: string): { version: string; origin: Origin } | undefined {
  const file = files.tryRead(path);
  if (!file) return undefined;
  const header = metadataHeader(file.text, "Version");
  if (header) return { version: header.value, origin: originAt(file, header.offset) };
  throw new ConfigurationError("There is no Version field.", "Delete the file, or build the sdist again.", {
    file: file.name,
  });
}
