import { mentionsIn } from "../../../python/evaluator/mentions.ts";
import { Code, Dict, known, Unknowable, Unknown, unsupported, type Value } from "../../../python/evaluator/values.ts";

/** The commands that write the version into the metadata. */
const METADATA_COMMANDS = ["egg_info", "dist_info"];
const VERSION_ATTRIBUTES = ["version", "egg_version", "tag_build", "tag_date", "vtags"];
const VERSION_METHODS = ["tags", "tagged_version", "get_version", "vtags"];
const STOCK_CLASS = /^(?:setuptools|distutils)\./;

/** Gives up on the classes of `cmdclass` or `distclass` when, going by their words, they could change the version. */
export function checkCommands(keyword: "cmdclass" | "distclass", value: Value, script: string): void {
  if (value === null || (isMadeInScript(value) && !mayChangeVersion(keyword, script))) return;
  if (keyword === "distclass") {
    checkClass(value, true);
    return;
  }
  if (!(value instanceof Dict)) unsupported("a value that should be a dict", value);
  if (value.open) throw new Unknowable(value.open);
  for (const { key, value: command } of known(value).entries.values()) {
    checkClass(command, METADATA_COMMANDS.includes(String(key)));
  }
}

/** Unknown, but only as one of the script's own choices, or as versioneer's commands, which leave the metadata alone. */
function isMadeInScript(value: Value): boolean {
  if (!(value instanceof Unknown) || value.cause.wants) return false;
  return value.cause.isBranch === true || value.name === "versioneer.get_cmdclass";
}

function mayChangeVersion(keyword: string, script: string): boolean {
  const { stored } = mentionsIn(script);
  if (VERSION_ATTRIBUTES.some((name) => stored.has(name))) return true;
  return (keyword === "cmdclass" ? /(?:egg|dist)_info["']? ?[:=\]]/ : /\bdistclass\b/).test(script);
}

function checkClass(value: Value, writesMetadata: boolean): void {
  if (value instanceof Code) {
    const { stored, names, attributes } = mentionsIn(value.text);
    const overrides = (name: string): boolean => names.has(name);
    const mayChange = writesMetadata
      ? VERSION_ATTRIBUTES.some((name) => attributes.has(name) || names.has(name)) || VERSION_METHODS.some(overrides)
      : VERSION_ATTRIBUTES.some((name) => stored.has(name));
    if (mayChange) throw new Unknowable({ ...value.cause, what: `${value.cause.what}, which may change the version` });
    for (const base of value.holds) if (!(base instanceof Dict)) checkClass(base, writesMetadata);
  } else if (
    value instanceof Unknown &&
    (value.cause.wants || (writesMetadata && !STOCK_CLASS.test(value.name ?? "")))
  ) {
    throw new Unknowable(value.cause);
  }
}
