import {
  readPkgInfo
} from "./project-core-metadata.js";
import {
  TagPattern,
  checkedOptions,
  readHistory,
  readSettings
} from "./sources-dunamai-reading.js";
import "./sources-git-archival.js";
import "./sources-source.js";
import "./sources-dunamai-history-query.js";
import {
  trySerialize
} from "./sources-dunamai-version.js";
import {
  replaceVersion
} from "./project-manifests-field.js";
import "./vcs-repositories.js";
import "./vcs-git-status.js";
import "./vcs-git-globs.js";
import "./project-checkout.js";
import {
  Table,
  isTable
} from "./project-table.js";
import {
  originAt,
  unlikePlainUtf8
} from "./project-text.js";
import "./version-pep440.js";
import {
  compileRegex
} from "./python-regex-2.js";
import "./python-syntax-strings.js";
import "./python-format-2.js";
import "./python-repr-2.js";
import "./python-exceptions.js";
import {
  lstrip,
  strip
} from "./python-whitespace.js";
import "./vcs-repository.js";
import "./vcs-program.js";
import {
  ConfigurationError,
  NoVcsError,
  blame,
  quote
} from "./errors.js";

// src/sources/dunamai/from-file.ts
function readFromFile(project, table, translatesLineEnds) {
  const file = project.files.read(project.resolve(table.requiredString("source")), table.origin("source"));
  const text = translatesLineEnds ? file.text.replace(/\r\n?/g, "\n") : file.text;
  const content = strip(text);
  const found = locate(content, table);
  if (!found) {
    const message = `The pattern's first group matches nothing in ${quote(file.name)}.`;
    throw new ConfigurationError(message, "Correct the pattern or the file.", table.origin("pattern"));
  }
  const skipped = text.length - lstrip(text).length;
  const inFile = (offset) => text === file.text ? offset : offsetWithCarriageReturns(file.text, offset);
  const span = { start: inFile(skipped + found[0]), end: inFile(skipped + found[1]) };
  const version = content.slice(...found);
  const marked = strip(`\uFEFF${text}`);
  const hasHarmlessBom = file.bom && file.encoding === "utf-8" && marked.slice(...locate(marked, table) ?? [0, 0]) === version;
  const flaw = hasHarmlessBom ? void 0 : unlikePlainUtf8(file);
  const buildFailure = flaw && { message: `The file ${flaw}.`, remedy: "Save it as plain UTF-8.", file: file.name };
  const reading = {
    version,
    from: file.name,
    origin: originAt(file, span.start),
    buildFailure: buildFailure || void 0
  };
  return { reading, edit: (next) => replaceVersion(file, [span], next) };
}
function locate(content, table) {
  const pattern = table.string("pattern");
  if (pattern === void 0) return [0, content.length];
  return blame(table.origin("pattern"), () => compileRegex(pattern, "m").search(content)?.span(1));
}
function offsetWithCarriageReturns(original, offset) {
  let position = 0;
  for (let left = offset; left > 0; left--) position += original.startsWith("\r\n", position) ? 2 : 1;
  return position;
}

// src/sources/dunamai/methods.ts
var AMBIGUITY_REMEDIES = {
  nearest: "Set `highest-tag = true`, or a `pattern` that skips the unwanted tag.",
  latest: "Set `highest-tag = true` in place of `latest-tag`.",
  highest: "Set a `pattern` that skips the unwanted tag."
};
function commonMethods(settingsOf2, fileVersion3) {
  return {
    steps: ["describe", "tag-to-version", "next-version", "format"],
    tagRules(context) {
      const settings = settingsOf2(context);
      return fileVersion3(context, settings) ? void 0 : tagRules(settings);
    },
    write(context, version) {
      const edit = fileVersion3(context, settingsOf2(context))?.edit(version);
      return edit ? [edit] : [];
    }
  };
}
function tagRules({ table, spelling, selection }) {
  const pattern = new TagPattern(table);
  return {
    prefix: pattern.prefix,
    versionOf(tag) {
      const parts = pattern.parse(tag);
      return parts && trySerialize({ ...parts, distance: 0 }, spelling.taggedMetadata);
    },
    ambiguityRemedy: AMBIGUITY_REMEDIES[selection]
  };
}

// src/sources/dunamai/poetry.ts
var BYPASS = "POETRY_DYNAMIC_VERSIONING_BYPASS";
var OVERRIDE = "POETRY_DYNAMIC_VERSIONING_OVERRIDE";
var poetryDynamicVersioning = {
  ...commonMethods(settingsOf, fileVersion),
  async read(context) {
    const settings = settingsOf(context);
    return skippedPlaceholder(context.project) ?? overridden(context) ?? fileVersion(context, settings)?.reading ?? readHistory(context, settings, "poetry");
  },
  async generatedPaths(context) {
    return (await import("./sources-dunamai-poetry-files.js")).lastingFiles(context.project, settingsOf(context).table);
  },
  async generate(context, reading) {
    return (await import("./sources-dunamai-poetry-files.js")).generateFiles(context, settingsOf(context), reading);
  },
  pin({ project }, version) {
    const name = nameOf(project);
    return name === void 0 ? { [BYPASS]: version } : { [OVERRIDE]: `${name}=${version}` };
  }
};
function settingsOf({ project, options }) {
  const own = project.pyproject.table("tool", "poetry-dynamic-versioning");
  const bump = own.get("bump");
  if (isTable(bump) && !("enable" in bump && "index" in bump)) {
    const message = "poetry-dynamic-versioning needs both `enable` and `index` in this table.";
    throw new ConfigurationError(message, "Add the missing key, or write `bump = true`.", own.origin("bump"));
  }
  const settings = readSettings(own.overlaidWith(checkedOptions(options)));
  return {
    ...settings,
    // The plugin has no such setting, so only the workflow's counts.
    fallbackVersion: options.has("fallback-version") ? settings.fallbackVersion : void 0,
    allowsShallow: settings.allowsShallow || own.boolean("fix-shallow-repository") === true
  };
}
function nameOf(project) {
  return project.pyproject.table("tool", "poetry").string("name") ?? project.name;
}
function skippedPlaceholder({ pyproject, isDynamic, buildSystem }) {
  const poetry = pyproject.table("tool", "poetry");
  if (!buildSystem.table.exists) return void 0;
  const version = poetry.string("version");
  if (version === void 0) {
    const message2 = "poetry-dynamic-versioning needs a placeholder version in [tool.poetry].";
    throw new ConfigurationError(message2, 'Add `version = "0.0.0"` there.', poetry.origin());
  }
  if (poetry.has("name") || isDynamic) return void 0;
  const origin = poetry.origin("version");
  const message = "poetry-dynamic-versioning skips a project whose version is not dynamic, so the placeholder is built.";
  const fallback = { message, remedy: 'Add `dynamic = ["version"]` to [project].', ...origin };
  return { version, from: "the placeholder in [tool.poetry]", origin, fallback };
}
function overridden({ project, env, explain }) {
  const pairs = env[OVERRIDE]?.split(",").filter((pair) => pair.includes("=")) ?? [];
  const own = pairs.find((pair) => pair.slice(0, pair.indexOf("=")).trim() === nameOf(project));
  const [variable, version] = own ? [OVERRIDE, own.slice(own.indexOf("=") + 1).trim()] : [BYPASS, env[BYPASS]];
  if (version === void 0) return void 0;
  explain(`${variable} gives the version, so history is not read.`);
  return { version, from: variable, origin: { setting: variable } };
}
function fileVersion({ project }, { table }) {
  const fromFile = table.table("from-file");
  return fromFile.has("source") ? readFromFile(project, fromFile, false) : void 0;
}

// src/sources/dunamai/uv.ts
var BYPASS2 = "UV_DYNAMIC_VERSIONING_BYPASS";
var uvDynamicVersioning = {
  ...commonMethods(projectSettings, fileVersion2),
  read(context) {
    const settings = projectSettings(context);
    const version = context.env[BYPASS2];
    if (!version) return read(context, settings);
    context.explain(`${BYPASS2} is set, so history is not read.`);
    return { version, from: BYPASS2, origin: { setting: BYPASS2 } };
  },
  pin: (_context, version) => ({ [BYPASS2]: version })
};
var tags = {
  ...commonMethods(workflowSettings, fileVersion2),
  async read(context) {
    const { project, allowFallback } = context;
    try {
      return await read(context, workflowSettings(context));
    } catch (error) {
      const mayBeSdist = error instanceof NoVcsError && allowFallback;
      const recorded = mayBeSdist ? readPkgInfo(project.files, project.resolve("PKG-INFO")) : void 0;
      if (!recorded) throw error;
      context.explain("There is no repository, but there is an sdist's PKG-INFO.");
      return { ...recorded, from: "the sdist's PKG-INFO" };
    }
  }
};
async function read(context, settings) {
  return fileVersion2(context, settings)?.reading ?? readHistory(context, settings, "uv");
}
function fileVersion2({ project }, { table }) {
  const found = table.has("from-file") ? readFromFile(project, table.table("from-file"), true) : void 0;
  return found?.reading.version ? found : void 0;
}
function workflowSettings({ options }) {
  return readSettings(checkedOptions(options));
}
function projectSettings({ project, options }) {
  const own = withHyphens(withHyphens(project.pyproject.table("tool")).table("uv-dynamic-versioning"));
  return readSettings(own.overlaidWith(checkedOptions(options)));
}
function withHyphens(table) {
  const spellings = new Map(table.keys().map((key) => [key.replaceAll("_", "-"), key]));
  const values = Object.fromEntries([...spellings].map(([key, written]) => [key, table.get(written)]));
  return new Table(
    table.exists ? values : void 0,
    (keys) => table.origin(...keys.map((key, depth) => depth === 0 ? spellings.get(key) ?? key : key))
  );
}
export {
  poetryDynamicVersioning,
  tags,
  uvDynamicVersioning
};
