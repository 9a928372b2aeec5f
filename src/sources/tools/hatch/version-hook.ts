import { withOrigin } from "../../../errors.ts";
import type { Checkout } from "../../../project/checkout.ts";
import { noMatch, patternField } from "../../../project/manifests/pattern.ts";
import type { Table } from "../../../project/table.ts";
import type { Edit } from "../../../project/text.ts";
import { strFormat } from "../../../python/format.ts";
import { formatVersion, parseVersion } from "../../../version/pep440.ts";
import { searchAsUtf8 } from "../../shared/files/regex-search.ts";
import type { SourceContext } from "../../source.ts";
import { enabledBuildHooks } from "./build-hooks.ts";
import { hatchPattern } from "./pattern.ts";

const DEFAULT_TEMPLATE = `# Generated from the project's version; every build overwrites it.
# Keep it out of version control.
__version__ = VERSION = {version!r}
`;

/** The absolute paths that hatch's `version` build hook writes. */
export function versionHookPaths(context: SourceContext): string[] {
  return [...new Set(enabledBuildHooks(context, "version").map((hook) => pathOf(context, hook)))];
}

/** What the hook leaves behind after building an sdist and then a wheel. */
export function generateVersionHook(context: SourceContext, version: string): Edit[] {
  const edits = new Map<string, Edit>();
  for (const hook of enabledBuildHooks(context, "version")) {
    const files = context.project.files.withEdits([...edits.values()]);
    const edit = runHook(context, files, hook, formatVersion(parseVersion(version)));
    edits.set(edit.path, edit);
  }
  return [...edits.values()];
}

function pathOf({ project }: SourceContext, hook: Table): string {
  return project.files.confine(project.resolve(hook.requiredString("path")), hook.origin("path"));
}

function runHook(context: SourceContext, files: Checkout, hook: Table, version: string): Edit {
  const path = pathOf(context, hook);
  const written = hook.get("pattern") ?? false;
  if (typeof written !== "string" && typeof written !== "boolean") {
    throw hook.wrongType("pattern", "a regex, true or false");
  }
  if (!written) {
    const template = hook.string("template") || DEFAULT_TEMPLATE;
    return {
      path,
      bytes: Buffer.from(withOrigin(hook.origin("template"), () => strFormat(template, [], { version }))),
    };
  }
  const file = files.read(path, hook.origin("path"));
  const pattern = hatchPattern(hook, written === true ? "" : written);
  const found = searchAsUtf8(file, "hatchling", (seen) => patternField(seen, pattern));
  if (!found) throw noMatch(file, pattern.origin);
  return found.field.edit(version, context.now);
}
