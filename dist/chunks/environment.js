import {
  detectTool
} from "./sources-detect.js";
import {
  projectFolder
} from "./project-locate.js";
import {
  Registry,
  unknownName
} from "./plugins-registry.js";
import {
  loadProject
} from "./project-project.js";
import {
  parseTomlValues
} from "./project-toml.js";
import {
  Repositories,
  findRoot
} from "./vcs-repositories.js";
import {
  Checkout,
  isInside
} from "./project-checkout.js";
import {
  Table,
  suggest
} from "./project-table.js";
import {
  ConfigurationError,
  PyverError,
  UsageError,
  quote,
  settingError
} from "./errors.js";

// src/flow/open.ts
import path from "node:path";

// src/settings/inputs.ts
var text = (value) => value;
var splitBy = (separator) => (value) => value.split(separator).flatMap((item) => item.trim() || []);
var lines = splitBy(/\n/);
var ids = splitBy(/[,\n]/);
function parseBoolean(value, name) {
  if (/^(true|True|TRUE)$/.test(value)) return true;
  if (/^(false|False|FALSE)$/.test(value)) return false;
  throw new UsageError(`${quote(value)} is not a boolean.`, "Use true or false.", { setting: name });
}
var oneOf = (...choices) => (value, name) => {
  if (choices.includes(value)) return value;
  throw new UsageError(`${quote(value)} is not a known value.`, suggest(value, choices), { setting: name });
};
var bump = (value, name) => {
  if (/^-?\d{1,9}$/.test(value)) return Number(value);
  if (/^(true|false)$/i.test(value)) return value.toLowerCase() === "true";
  throw new UsageError(`${quote(value)} is not a known value.`, "Use true, false or an index such as -1.", {
    setting: name
  });
};
var toml = (value, name) => parseTomlValues(value, { setting: name }, UsageError);
var INPUTS = {
  path: { parse: text, value: "PATH", help: "The project's folder, or its pyproject.toml" },
  projects: { parse: lines, value: "GLOB", help: "Several projects, or `workspace` for a uv workspace's members" },
  source: { parse: text, value: "NAME", help: "auto, tags, file or a plugin's source", inProject: true },
  pattern: { parse: text, value: "REGEX", help: "The tags to read, or a preset's name", inProject: true },
  "pattern-prefix": { parse: text, value: "TEXT", help: "What tags start with, such as pkg-", inProject: true },
  format: { parse: text, value: "TEXT", help: "The version's layout, such as {base}+{distance}", inProject: true },
  style: { parse: oneOf("pep440", "semver", "pvp"), value: "STYLE", help: "pep440, semver or pvp", inProject: true },
  bump: { parse: bump, value: "WHICH", help: "true, false or the index to raise after a tag", inProject: true },
  options: { parse: toml, value: "TOML", help: "Other keys of [tool.uv-dynamic-versioning]", inProject: true },
  "version-file": { parse: text, value: "PATH", help: "Read the version from this file", inProject: true },
  "version-pattern": { parse: text, value: "REGEX", help: "Where it stands in that file", inProject: true },
  "fetch-history": { parse: parseBoolean, help: "Complete a shallow checkout when the answer depends on history" },
  "match-files": { parse: lines, value: "PATH[:REGEX]", help: "A file that must carry the version", inProject: true },
  dist: { parse: text, value: "FOLDER", help: "Wheels and sdists that must carry the version" },
  "index-url": { parse: text, value: "URL", help: "A simple-API index to ask whether it is published" },
  "require-publishable": { parse: parseBoolean, help: "Fail on any blocker" },
  ignore: { parse: ids, value: "IDS", help: "Findings to waive", inProject: true },
  increment: { parse: text, value: "HOW", help: "auto, segments such as minor,rc, or a version", inProject: true },
  "create-tag": { parse: parseBoolean, help: "Create the release tag" },
  "tag-format": { parse: text, value: "TEXT", help: "The tag's name, with {version} and {name}", inProject: true },
  "tag-message": { parse: text, value: "TEXT", help: "Its annotation; none for a lightweight tag", inProject: true },
  write: { parse: parseBoolean, help: "Write the version to the project's files" },
  "export-env": { parse: parseBoolean, help: "Give the variables that pin a build to this version" },
  "dry-run": { parse: parseBoolean, help: "Report what would be tagged, written and exported" },
  "run-backend": { parse: oneOf("never", "fallback", "verify"), value: "WHEN", help: "never, fallback or verify" }
};
function optionName(input) {
  return input.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
}
function parseInputs(valueOfInput) {
  const given = Object.entries(INPUTS).flatMap(([name, { parse }]) => {
    const value = valueOfInput(name)?.trim();
    return value ? [[optionName(name), parse(value, name)]] : [];
  });
  return Object.fromEntries(given);
}

// src/settings/settings.ts
var PROJECT_KEYS = [...Object.keys(INPUTS).filter((name) => INPUTS[name]?.inProject), "steps"];
var WORKFLOW_KEYS = [...Object.keys(INPUTS), "plugins", "summary", "token"].filter(
  (name) => !PROJECT_KEYS.includes(name)
);
function readSettings(project, options) {
  const stored = project.pyproject.table("tool", "pyver");
  const reserved = stored.keys().find((key) => WORKFLOW_KEYS.includes(key));
  if (reserved !== void 0) {
    throw new ConfigurationError(
      `Only the workflow may set ${quote(reserved)}.`,
      "Remove it here, and give it as an input or flag.",
      stored.origin(reserved)
    );
  }
  stored.allowOnly(PROJECT_KEYS);
  const inputs = PROJECT_KEYS.map((key) => [key, options[optionName(key)]]).filter(([, value]) => isGiven(value));
  const given = Table.at({}, Object.fromEntries(inputs));
  const merged = stored.overlaidWith(given);
  return {
    source: merged.string("source") || "auto",
    tagOptions: tagOptionsOf(stored).overlaidWith(tagOptionsOf(given)),
    fileOptions: merged.pick(["version-file", "version-pattern"]),
    matchFiles: listOf(merged, "match-files", lines),
    ignore: listOf(merged, "ignore", ids),
    increment: merged.string("increment") || void 0,
    tagFormat: merged.string("tag-format") || void 0,
    tagMessage: merged.string("tag-message") || "{name} {version}",
    steps: merged.table("steps"),
    origin: (key) => merged.origin(key)
  };
}
function isGiven(value) {
  return value !== void 0 && value !== "";
}
function listOf(table, key, split) {
  const value = table.get(key);
  return typeof value === "string" ? split(value) : table.strings(key) ?? [];
}
function tagOptionsOf(settings) {
  const text2 = settings.get("options");
  const origin = () => settings.origin("options");
  const rest = typeof text2 === "string" ? Table.at(origin(), parseTomlValues(text2, origin())) : settings.table("options");
  const named = rest.overlaidWith(settings.pick(["pattern", "pattern-prefix", "format", "style", "bump"]));
  const index = settings.get("bump");
  if (typeof index !== "number") return named;
  return named.overlaidWith(new Table({ bump: { enable: true, index } }, () => settings.origin("bump")));
}

// src/flow/choose.ts
var NONE = Table.at({}, void 0);
function chooseSources(session, project, settings) {
  const { own, takesTagOptions } = ownTool(session, project);
  const { tagOptions, fileOptions, steps } = settings;
  const name = settings.source === "auto" ? impliedSource(settings) : settings.source;
  if (name === void 0 || name === own.name || name === "tags" && takesTagOptions) {
    const options = takesTagOptions ? tagOptions : NONE;
    const isChanged = options.keys().length > 0 || steps.keys().length > 0;
    return { own, chosen: isChanged ? { ...own, options, steps } : own };
  }
  const load = session.registry.sources.get(name);
  if (!load) throw unknownName("source", name, ["auto", ...session.registry.sources.keys()], settings.origin("source"));
  if (name === "file" && !fileOptions.has("version-file")) {
    throw settingError("No file is named to read the version from.", "Set `version-file`.", settings.origin("source"));
  }
  return { own, chosen: { name, load, options: name === "file" ? fileOptions : tagOptions, steps } };
}
function ownTool({ options }, project) {
  try {
    const { name, load, takesTagOptions = false } = detectTool(project, options.fallback ?? true);
    return { own: { name, load, options: NONE, steps: NONE }, takesTagOptions };
  } catch (error) {
    if (!(error instanceof PyverError)) throw error;
    const own = { name: project.buildSystem.backend, load: () => Promise.reject(error), options: NONE, steps: NONE };
    return { own, takesTagOptions: false };
  }
}
function impliedSource({ tagOptions, fileOptions }) {
  const [tagKey] = tagOptions.keys();
  const [fileKey] = fileOptions.keys();
  if (tagKey === void 0) return fileKey === void 0 ? void 0 : "file";
  if (fileKey === void 0) return "tags";
  throw settingError(
    `\`${fileKey}\` asks for a version from a file, and \`${tagKey}\` for one from tags.`,
    "Remove one of them, or set `source` to file or tags.",
    fileOptions.origin(fileKey)
  );
}

// src/flow/open.ts
async function findPlaces(session) {
  const { path: given = ".", projects = [] } = session.options;
  const folder = projectFolder(session.cwd, given);
  refuseEscape(session, path.resolve(session.cwd, given), folder);
  if (projects.length === 0) return [{ session, folder }];
  const { findProjects } = await import("./project-workspace.js");
  const folders = findProjects(loadProject(folder, checkoutAround(session, folder)), projects);
  return folders.map((each) => ({ session, folder: each }));
}
function openJob({ session, folder }) {
  const project = loadProject(folder, checkoutAround(session, folder), session.options.config);
  const settings = readSettings(project, session.options);
  const known = [...session.registry.checks.keys()];
  const unknown = settings.ignore.find((id) => !known.includes(id));
  if (unknown !== void 0) {
    throw settingError(`${quote(unknown)} is not a finding's id.`, suggest(unknown, known), settings.origin("ignore"));
  }
  return { session, folder, project, settings, ...chooseSources(session, project, settings) };
}
function checkoutAround({ workspace, cwd }, folder) {
  const start = [workspace, cwd].find((each) => each !== void 0 && isInside(each, folder));
  return new Checkout(findRoot(folder)?.root ?? start ?? folder);
}
function refuseEscape({ workspace, cwd }, named, real) {
  const boundary = findRoot(cwd)?.root ?? workspace;
  if (boundary === void 0 || !isInside(boundary, named) || isInside(boundary, real)) return;
  throw new ConfigurationError("The path is a link that leads outside the repository.", "Name a real folder.", {
    setting: "path"
  });
}

// src/flow/session.ts
import { existsSync, realpathSync } from "node:fs";
import path2 from "node:path";

// src/environment.ts
var RUNNER_SECRET = /^(INPUT_|STATE_|ACTIONS_|GIT_CONFIG_(COUNT|KEY_|VALUE_|PARAMETERS)|(GITHUB|GH|GH_ENTERPRISE)_TOKEN$|GITHUB_(OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)$)/i;
function withoutRunnerSecrets(env) {
  return Object.fromEntries(Object.entries(env).filter(([name]) => !RUNNER_SECRET.test(name)));
}

// src/flow/session.ts
async function startSession(options) {
  const { env = process.env, token, onSecret: mask = () => {
  }, plugins = [] } = options;
  await hideSecrets(options, mask);
  const workspace = env.GITHUB_WORKSPACE ? realFolder(env.GITHUB_WORKSPACE) : void 0;
  const serverUrl = env.GITHUB_SERVER_URL;
  const repository = env.GITHUB_REPOSITORY;
  const apiUrl = env.GITHUB_API_URL || "https://api.github.com";
  const adopt = plugins.length > 0 ? (await import("./plugins-adopt.js")).adoptPlugin : void 0;
  const started = /* @__PURE__ */ new Map();
  return {
    options,
    env,
    projectEnv: withoutRunnerSecrets(env),
    cwd: realFolder(options.cwd ?? process.cwd()),
    workspace,
    now: options.now ?? /* @__PURE__ */ new Date(),
    repositories: new Repositories(env, workspace),
    registry: new Registry(adopt ? plugins.map(adopt) : []),
    access: { token, serverUrl, mask },
    github: token && repository ? { token, apiUrl, serverUrl: serverUrl || "https://github.com", repository, env, mask } : void 0,
    once(key, work) {
      if (!started.has(key)) started.set(key, work());
      return started.get(key);
    }
  };
}
async function hideSecrets({ token, indexUrl }, mask) {
  if (token) mask(token);
  if (!indexUrl) return;
  const { indexSecrets, parseIndexUrl } = await import("./release-package-index-url.js");
  for (const secret of indexSecrets(indexUrl)) mask(secret);
  parseIndexUrl(indexUrl);
}
function realFolder(folder) {
  return existsSync(folder) ? realpathSync.native(folder) : path2.resolve(folder);
}

export {
  lines,
  parseBoolean,
  INPUTS,
  parseInputs,
  findPlaces,
  openJob,
  startSession
};
