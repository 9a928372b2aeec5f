import { InvalidTagError, quote, withOrigin } from "../../../errors.ts";
import type { Table } from "../../../project/table.ts";
import { lstrip } from "../../../python/whitespace.ts";

type Rewrite = (tag: string) => string;

/** The `basic` method of tag2version. */
export async function tagReader(params: Table): Promise<Rewrite> {
  const prefix = params.string("rmprefix") ?? "";
  const suffix = params.string("rmsuffix") ?? "";
  const extract = await extractor(params);
  return (tag) => {
    const rest = tag.startsWith(prefix) ? tag.slice(prefix.length) : tag;
    return lstrip(extract(rest.endsWith(suffix) ? rest.slice(0, rest.length - suffix.length) : rest), "v");
  };
}

async function extractor(params: Table): Promise<Rewrite> {
  const isRequired = params.boolean("require-match") ?? false;
  const pattern = params.string("regex");
  if (pattern === undefined) return (tag) => tag;
  const { compileRegex } = await import("../../../python/regex/index.ts");
  const origin = params.origin("regex");
  const regex = withOrigin(origin, () => compileRegex(pattern));
  return (tag) =>
    withOrigin(origin, () => {
      const match = regex.search(tag);
      if (!match && !isRequired) return tag;
      const version = match?.group(regex.groupNames.has("version") ? "version" : 0);
      if (version !== undefined) return version;
      throw new InvalidTagError(
        `The regex finds no version in the tag ${quote(tag)}.`,
        "Widen the regex, or leave such tags out with `match` or `exclude` in the vcs table.",
      );
    });
}
