import {
  readSetupCfg
} from "./project-ini.js";
import {
  decodeFailure
} from "./project-python-file.js";
import {
  formatVersion,
  tryParseVersion
} from "./version-pep440.js";
import {
  Table
} from "./project-table.js";
import {
  ConfigurationError,
  quote
} from "./errors.js";

// src/sources/setuptools/setup-cfg.ts
function cfgSection(document, name) {
  const section = document?.section(name);
  if (!section?.exists) return Table.at({}, void 0);
  const written = new Map(section.keys().map((key) => [key.toLowerCase().replaceAll("-", "_"), key]));
  const getters = [...written].map(([key, spelled]) => [key, { enumerable: true, get: () => section.get(spelled) }]);
  const values = Object.defineProperties({}, Object.fromEntries(getters));
  return new Table(values, (keys) => section.origin(...keys.map((key) => written.get(key) ?? key)));
}
function readCfgSection(project, name) {
  return cfgSection(readSetupCfg(project), name);
}
function cfgList(value) {
  return (value ?? "").split(value?.includes("\n") ? "\n" : ",").map((item) => item.trim()).filter(Boolean);
}

// src/sources/setuptools/setup-py.ts
var BARE_SCRIPT = /^(?:from setuptools import setup|import setuptools) (?:if __name__ == ["']__main__["']: )?(?:setuptools\.)?setup\(\)$/;
function readSetupPy(project) {
  return project.files.tryRead(project.resolve("setup.py"));
}
async function readSetupCall(context) {
  const file = readSetupPy(context.project);
  if (!file || isBare(file)) return void 0;
  return new (await import("./sources-setuptools-setup-call.js")).SetupCall(context, file);
}
function isBare(file) {
  const words = file.text.replace(/#.*/g, "").trim().split(/\s+/);
  return BARE_SCRIPT.test(words.join(" ")) && !decodeFailure(file);
}

// src/sources/setuptools/egg-info.ts
var TRUE = ["y", "yes", "t", "true", "on", "1"];
var FALSE = ["n", "no", "f", "false", "off", "0"];
async function withBuildTags(context, version) {
  const { project, now } = context;
  const call = readSetupPy(project)?.text.includes("tag_") ? await readSetupCall(context) : void 0;
  const inScript = call?.nestedTable("options", "egg_info") ?? Table.at({}, void 0);
  const options = inScript.overlaidWith(readCfgSection(project, "egg_info")).overlaidWith(inPyproject(project));
  const tags = (options.get("tag_build") ? options.string("tag_build") : "") + (isOn(options, "tag_date") ? localDate(now) : "");
  if (tags === "") return version;
  const normalTags = safeVersion(`0${tags}`)?.slice(1) ?? safeCharacters(tags);
  const tagged = version.endsWith(tags) || version.endsWith(normalTags) ? version : version + tags;
  return safeVersion(tagged) ?? tagged;
}
function inPyproject({ pyproject }) {
  const isRead = pyproject.table("project").keys().length + pyproject.table("tool", "setuptools").keys().length > 0;
  const respell = (key) => key.toLowerCase().replaceAll("-", "_");
  const commands = pyproject.table("tool", "distutils");
  const name = commands.keys().findLast((key) => respell(key) === "egg_info");
  if (!isRead || name === void 0) return Table.at({}, void 0);
  const values = Object.entries(commands.table(name).values).map(([key, value]) => [respell(key), value]);
  return Table.at(commands.origin(name), Object.fromEntries(values));
}
function isOn(options, key) {
  const value = options.get(key);
  if (typeof value !== "string") return Boolean(value);
  if ([...TRUE, ...FALSE].includes(value.toLowerCase())) return TRUE.includes(value.toLowerCase());
  throw new ConfigurationError(`${quote(value)} is neither true nor false.`, "Set it to 1 or 0.", options.origin(key));
}
function localDate(now) {
  return String(now.getFullYear() * 1e4 + (now.getMonth() + 1) * 100 + now.getDate());
}
function safeCharacters(text) {
  return text.replaceAll(" ", ".").replace(/[^a-z\d._-]+/gi, "-");
}
function safeVersion(text) {
  const version = tryParseVersion(text.replaceAll(" ", ".")) ?? tryParseVersion(safeCharacters(text));
  return version && formatVersion(version);
}

export {
  cfgSection,
  readCfgSection,
  cfgList,
  readSetupCall,
  withBuildTags,
  safeVersion
};
