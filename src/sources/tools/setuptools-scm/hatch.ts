import { ConfigurationError } from "../../../errors.ts";
import { hatchConfig } from "../../../project/hatch-config.ts";
import { Table } from "../../../project/table.ts";
import type { SourceContext } from "../../source.ts";
import { enabledBuildHooks } from "../hatch/build-hooks.ts";
import { releaseOf } from "./release.ts";
import { type Settings, settingsFromArguments, without } from "./settings.ts";
import { type VersionFile, versionFile } from "./version-files.ts";

/** The keys of hatch-vcs that replace one of `raw-options`. */
const OWN_KEYS = { "tag-pattern": "tag_regex", "fallback-version": "fallback_version" };

export function settingsUnderHatch(context: SourceContext): Settings {
  const own = hatchConfig(context.project).table("version");
  let table = without(own.table("raw-options"), "write_to", "write_to_template");
  for (const [key, option] of Object.entries(OWN_KEYS)) {
    const value = own.string(key);
    if (value) table = table.overlaidWith(new Table({ [option]: value }, (keys) => own.origin(...keys.map(() => key))));
  }
  // hatch-vcs passes the project's folder as an absolute path, which `relative_to` then cannot move.
  if (!table.has("root")) table = table.overlaidWith(new Table({ root: context.project.folder }, () => own.origin()));
  if (table.string("version_file") && !table.has("relative_to")) {
    throw new ConfigurationError(
      "Under hatch-vcs, `version_file` has no folder to be relative to, so the build fails.",
      "Name the file in `version-file` of [tool.hatch.build.hooks.vcs] instead.",
      table.origin("version_file"),
    );
  }
  return settingsFromArguments(context, releaseOf(context.project), table);
}

/** The files of the `vcs` build hook. */
export function hookFiles(context: SourceContext, settings: Settings): VersionFile[] {
  const files = enabledBuildHooks(context, "vcs").map((hook) =>
    versionFile(settings, context.project.folder, hook, "version-file", "template"),
  );
  // The last target to write a file decides what is left in it.
  return [...new Map(files.map((file) => [file.path, file])).values()];
}
