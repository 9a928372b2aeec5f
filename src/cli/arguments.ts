import { parseArgs } from "node:util";
import { quote, UsageError } from "../errors.ts";
import { suggest } from "../project/suggest.ts";
import { INPUTS, type Input, lines, parseBoolean, parseInputs } from "../settings/inputs.ts";
import type { Options } from "../settings/options.ts";

const OWN_FLAGS: Readonly<Record<string, Pick<Input, "value" | "help">>> = {
  plugins: { value: "MODULE", help: "A local ES module that adds sources, schemes or checks" },
  onbuild: { value: "FOLDER", help: "Run versioningit's onbuild step on the staged copy in this folder" },
  layout: { value: "LAYOUT", help: "That copy's layout: source (an sdist's) or build (a wheel's, the default)" },
  json: { help: "Print the whole report instead of the version" },
  explain: { help: "Show each step that led to the version" },
  help: { help: "Show this text" },
  version: { help: "Show pyver's own version" },
};

const FLAGS = { ...INPUTS, ...OWN_FLAGS };

export interface Arguments {
  readonly options: Options;
  readonly plugins: readonly string[];
  readonly onbuild: { readonly buildFolder: string; readonly layout: "source" | "build" } | undefined;
  has(flag: "json" | "explain" | "help" | "version"): boolean;
}

export function parseArguments(args: string[]): Arguments {
  const given = readFlags(args);
  const layout = given.get("layout") ?? "build";
  if (layout !== "source" && layout !== "build") {
    throw new UsageError(`${quote(layout)} is not a layout.`, "Use source or build.", { setting: "--layout" });
  }
  const buildFolder = given.get("onbuild");
  const switches = new Set(
    ["json", "explain", "help", "version"].filter((flag) => parseBoolean(given.get(flag) ?? "false", flag)),
  );
  return {
    options: parseInputs((name) => given.get(name)),
    plugins: lines(given.get("plugins") ?? ""),
    onbuild: buildFolder === undefined ? undefined : { buildFolder, layout },
    has: (flag) => switches.has(flag),
  };
}

/** Each flag's text, as the action would get it: a repeated flag gives several lines. */
function readFlags(args: string[]): Map<string, string> {
  const types = Object.entries(FLAGS).map(([name, { value }]) => [name, { type: value ? "string" : "boolean" }]);
  const options = { ...Object.fromEntries(types), help: { type: "boolean", short: "h" } };
  const given = new Map<string, string>();
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind === "option-terminator") continue;
    const [name, value] = token.kind === "positional" ? ["path", token.value] : [token.name, flagValue(token)];
    const earlier = given.get(name);
    if (earlier !== undefined && !/^(projects|match-files|ignore|block|release-branches|options|plugins)$/.test(name)) {
      throw new UsageError(`\`${name}\` is given twice.`, "Give it once. For several projects, use --projects.");
    }
    given.set(name, earlier === undefined ? value : `${earlier}\n${value}`);
  }
  return given;
}

function flagValue({ name, rawName, value }: { name: string; rawName: string; value: string | undefined }): string {
  if (name === "token")
    throw new UsageError("Other programs can read a command line.", "Put the token in GITHUB_TOKEN.");
  if (!Object.hasOwn(FLAGS, name)) {
    const known = Object.keys(FLAGS).map((flag) => `--${flag}`);
    throw new UsageError(`${quote(rawName)} is not a known flag.`, suggest(`--${name}`, known));
  }
  const expected = FLAGS[name]?.value;
  if (expected === undefined) return value ?? "true";
  if (value !== undefined && !value.startsWith("--")) return value;
  throw new UsageError(`--${name} needs a value.`, `Write --${name} ${expected}.`);
}

export function helpText(): string {
  const rows = Object.entries(FLAGS).map(
    ([name, { value = "", help }]) => `  ${`--${name} ${value}`.padEnd(28)}${help}`,
  );
  return [
    "Usage: pyver [path] [flags]",
    "",
    "Prints the version that a Python project will build. Findings go to standard error.",
    "",
    ...rows,
    "",
    "Repeat --projects, --match-files, --ignore, --block, --release-branches, --options or --plugins to give several.",
    "Tags and commits are made locally, and on the server too when GITHUB_TOKEN and GITHUB_REPOSITORY are set.",
    "Exit status: 0; 1 for a failed check or an unknown version; 2 for wrong usage.",
  ].join("\n");
}
