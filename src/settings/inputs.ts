import { quote, UsageError } from "../errors.ts";
import { suggest } from "../project/suggest.ts";
import { parseTomlValues } from "../project/toml.ts";
import type { Options } from "./options.ts";

type Parse = (text: string, name: string) => unknown;

export interface Input {
  readonly parse: Parse;
  /** What the value looks like in `--help`; none for a switch. */
  readonly value?: string;
  /** The word that a switch takes besides true and false. */
  readonly word?: string;
  readonly help: string;
  /** Whether `[tool.pyver]` may set it. The others grant power, so only the workflow does. */
  readonly inProject?: true;
}

const text: Parse = (value) => value;
const splitBy =
  (separator: RegExp) =>
  (value: string): string[] =>
    value.split(separator).flatMap((item) => item.trim() || []);
export const lines = splitBy(/\n/);
export const ids = splitBy(/[,\n]/);

export function parseBoolean(value: string, name: string): boolean {
  if (/^(true|True|TRUE)$/.test(value)) return true;
  if (/^(false|False|FALSE)$/.test(value)) return false;
  throw new UsageError(`${quote(value)} is not a boolean.`, "Use true or false.", { setting: name });
}

const oneOf =
  (...choices: string[]): Parse =>
  (value, name) => {
    if (choices.includes(value)) return value;
    throw new UsageError(`${quote(value)} is not a known value.`, suggest(value, choices), { setting: name });
  };

/** A switch that also takes one word, such as `local`. */
function switchOr(word: string): Pick<Input, "parse" | "word"> {
  const parse: Parse = (value, name) => {
    if (value === word) return word;
    if (/^(true|false)$/i.test(value)) return parseBoolean(value, name);
    throw new UsageError(`${quote(value)} is not a boolean or ${word}.`, `Use true, false or ${word}.`, {
      setting: name,
    });
  };
  return { parse, word };
}

const bump: Parse = (value, name) => {
  if (/^-?\d{1,9}$/.test(value)) return Number(value);
  if (/^(true|false)$/i.test(value)) return value.toLowerCase() === "true";
  throw new UsageError(`${quote(value)} is not a known value.`, "Use true, false or an index such as -1.", {
    setting: name,
  });
};

const toml: Parse = (value, name) => parseTomlValues(value, { setting: name }, UsageError);

/** The inputs that the action and the CLI share. `plugins`, `summary` and `token` are each front end's own. */
export const INPUTS: Readonly<Record<string, Input>> = {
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
  "fetch-history": { ...switchOr("full"), help: "Fetch the history that the answer needs; =full for all of it" },
  "match-files": { parse: lines, value: "PATH[:REGEX]", help: "A file that must carry the version", inProject: true },
  dist: { parse: text, value: "FOLDER", help: "Wheels and sdists that must carry the version" },
  "index-url": { parse: text, value: "URL", help: "A simple-API index to ask whether it is published" },
  "require-publishable": { parse: parseBoolean, help: "Fail on any blocker" },
  ignore: { parse: ids, value: "IDS", help: "Findings to waive", inProject: true },
  block: { parse: ids, value: "IDS", help: "Warnings that count as blockers", inProject: true },
  "release-branches": { parse: ids, value: "GLOBS", help: "The branches of origin that may release", inProject: true },
  increment: { parse: text, value: "HOW", help: "auto, segments such as minor,rc, or a version", inProject: true },
  changelog: { parse: text, value: "PATH", help: "A file that gets each release's notes", inProject: true },
  "create-commit": { ...switchOr("local"), help: "Commit the new version's files; =local for the checkout alone" },
  "create-pull-request": { parse: parseBoolean, help: "Keep that commit in an open pull request instead" },
  "create-tag": { ...switchOr("local"), help: "Create the release tag; =local for the checkout alone" },
  "create-release": { ...switchOr("draft"), help: "Create a GitHub Release; =draft to leave it unpublished" },
  "tag-format": { parse: text, value: "TEXT", help: "The tag's name, with {version} and {name}", inProject: true },
  "tag-message": { parse: text, value: "TEXT", help: "Its annotation; none for a lightweight tag", inProject: true },
  write: { parse: parseBoolean, help: "Write the version to the project's files" },
  "export-env": { parse: parseBoolean, help: "Give the variables that pin a build to this version" },
  "dry-run": { parse: parseBoolean, help: "Report what would be done, and do none of it" },
  "run-backend": { parse: oneOf("never", "fallback", "verify"), value: "WHEN", help: "never, fallback or verify" },
};

export function optionName(input: string): keyof Options {
  return input.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()) as keyof Options;
}

/** Reads every input once. An empty one is left out, which means its default. */
export function parseInputs(valueOfInput: (name: string) => string | undefined): Options {
  const given = Object.entries(INPUTS).flatMap(([name, { parse }]) => {
    const value = valueOfInput(name)?.trim();
    return value ? [[optionName(name), parse(value, name)]] : [];
  });
  return Object.fromEntries(given);
}
