import type { Problem } from "../../../errors.ts";
import type { VersionField } from "../../../project/manifests/field.ts";
import { type TextFile, unlikePlainUtf8 } from "../../../project/text.ts";
import type { Awaitable, Reading, Source, SourceContext } from "../../source.ts";

/** A version that a tool keeps in a file. */
export interface Found extends Omit<Reading, "version" | "origin"> {
  readonly field: VersionField;
}

/** A source that reads and writes the one field that `find` gives. */
export function fieldSource(
  find: (context: SourceContext) => Awaitable<Found>,
): Required<Pick<Source, "read" | "write">> {
  return {
    async read(context) {
      const { field, ...rest } = await find(context);
      return { version: field.version, origin: field.origin, from: field.origin.file, ...rest };
    },
    async write(context, version) {
      return [(await find(context)).field.edit(version, context.now)];
    },
  };
}

/** Why a tool that reads plain UTF-8 would fail on the file, if it would. */
export function encodingFailure(file: TextFile, tool: string): Problem | undefined {
  const flaw = unlikePlainUtf8(file);
  if (flaw === undefined) return undefined;
  return {
    file: file.name,
    message: `The file ${flaw}, so ${tool} will not be able to read the version.`,
    remedy: "Save it as UTF-8 without a byte-order mark.",
  };
}
