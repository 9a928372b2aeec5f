import { ConfigurationError, InvalidTagError, NeedsPythonError, quote } from "../../../errors.ts";
import { readPkgInfo } from "../../../project/core-metadata.ts";
import { replaceVersion } from "../../../project/manifests/field.ts";
import { readThroughBackend } from "../../shared/backends/backend-plugin.ts";
import { readAsSetuptools } from "../../shared/backends/setuptools-plugin.ts";
import { expectedPrefix } from "../../shared/history/tag-prefix.ts";
import type { Reading, Source, SourceContext, TagRules } from "../../source.ts";
import { readArchive } from "./archive.ts";
import { calculate } from "./calculate.ts";
import { type Config, readConfig } from "./config.ts";
import { isFunction, nameFormatter, tagPicker } from "./patterns.ts";
import { toVersion, tryVersion } from "./template.ts";
import { readsTags, readVersionFile } from "./version-file.ts";

export const setuptoolsGitVersioning: Source = {
  steps: ["describe", "tag-to-version", "format"],

  async read(context) {
    const config = await readConfig(context);
    if (config) return readThroughBackend(context, setuptoolsGitVersioning, await read(context, config));
    if (context.project.buildSystem.backend === "setuptools") return readAsSetuptools(context);
    throw new ConfigurationError(
      "The backend asks setuptools-git-versioning for the version, but it is not switched on.",
      "Set `enabled = true` in [tool.setuptools-git-versioning].",
      context.project.pyproject.origin("tool", "setuptools-git-versioning"),
    );
  },

  async tagRules(context) {
    const config = await readConfig(context);
    if (!config || config.table.has("version_callback")) return undefined;
    return readsTags(config, readVersionFile(context.project, config)) ? tagRulesOf(config) : undefined;
  },

  async write(context, version) {
    const config = await readConfig(context);
    const file = config && readVersionFile(context.project, config)?.file;
    return file ? [replaceVersion(file, [{ start: 0, end: file.text.length }], version)] : [];
  },
};

async function read(context: SourceContext, config: Config): Promise<Reading> {
  const { files, resolve } = context.project;
  const sdist = context.allowFallback ? readPkgInfo(files, resolve("PKG-INFO")) : undefined;
  if (sdist) return { ...sdist, from: "PKG-INFO" };
  return readArchive(context, config) ?? fromCallback(config) ?? calculate(context, config);
}

/** A string that names no function is the version itself, as when setup.py passes on a constant. */
function fromCallback(config: Config): Reading | undefined {
  const text = config.table.string("version_callback");
  if (text === undefined) return undefined;
  const origin = config.table.origin("version_callback");
  if (config.table.has("version_file")) {
    throw new ConfigurationError("version_callback and version_file exclude each other.", "Remove one.", origin);
  }
  if (text.includes(":")) throw new NeedsPythonError(`${quote(text)} is imported as Python code.`, origin);
  return { version: toVersion(config, text, origin), from: "version_callback", origin };
}

function tagRulesOf(config: Config): TagRules {
  // What a Python function would make of a tag is not known, so tags are then taken as they come.
  const table = config.table.pick(["tag_formatter", "tag_filter"].filter((key) => !isFunction(config.table, key)));
  const pick = tagPicker(table);
  const format = nameFormatter(table, "tag");
  const versionOf = (tag: string): string | undefined => {
    try {
      return pick([tag]) && tryVersion(config, format(tag) ?? "");
    } catch (error) {
      if (error instanceof InvalidTagError) return undefined;
      throw error;
    }
  };
  return {
    prefix: expectedPrefix(versionOf, { globs: [], regex: table.string("tag_formatter") }),
    versionOf,
    ambiguityRemedy: String.raw`Set sort_by = "version:refname", or leave floating tags out with tag_filter = 'v?\d+\.\d+\.\d+'.`,
  };
}
