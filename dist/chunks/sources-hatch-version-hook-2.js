import {
  enabledBuildHooks
} from "./sources-hatch-build-hooks.js";
import {
  hatchPattern
} from "./sources-hatch-pattern.js";
import {
  searchAsUtf8
} from "./sources-regex-file.js";
import {
  noMatch,
  patternField
} from "./project-manifests-pattern.js";
import {
  formatVersion,
  parseVersion
} from "./version-pep440.js";
import {
  strFormat
} from "./python-format-2.js";
import {
  blame
} from "./errors.js";

// src/sources/hatch/version-hook.ts
var DEFAULT_TEMPLATE = `# Generated from the project's version; every build overwrites it.
# Keep it out of version control.
__version__ = VERSION = {version!r}
`;
function versionHookPaths(context) {
  return [...new Set(enabledBuildHooks(context, "version").map((hook) => pathOf(context, hook)))];
}
function generateVersionHook(context, version) {
  const edits = /* @__PURE__ */ new Map();
  for (const hook of enabledBuildHooks(context, "version")) {
    const files = context.project.files.withEdits([...edits.values()]);
    const edit = runHook(context, files, hook, formatVersion(parseVersion(version)));
    edits.set(edit.path, edit);
  }
  return [...edits.values()];
}
function pathOf({ project }, hook) {
  return project.files.confine(project.resolve(hook.requiredString("path")), hook.origin("path"));
}
function runHook(context, files, hook, version) {
  const path = pathOf(context, hook);
  const written = hook.get("pattern") ?? false;
  if (typeof written !== "string" && typeof written !== "boolean") {
    throw hook.wrongType("pattern", "a regex, true or false");
  }
  if (!written) {
    const template = hook.string("template") || DEFAULT_TEMPLATE;
    return { path, bytes: Buffer.from(blame(hook.origin("template"), () => strFormat(template, [], { version }))) };
  }
  const file = files.read(path, hook.origin("path"));
  const pattern = hatchPattern(hook, written === true ? "" : written);
  const found = searchAsUtf8(file, "hatchling", (seen) => patternField(seen, pattern));
  if (!found) throw noMatch(file, pattern.origin);
  return found.field.edit(version, context.now);
}

export {
  versionHookPaths,
  generateVersionHook
};
