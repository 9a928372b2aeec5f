// The helpers of setuptools and distutils.
import { declarations, ownNodes } from "../../syntax/scopes.ts";
import { attributeFrom, native } from "../calls.ts";
import { locate } from "../imports.ts";
import { listOf } from "../iteration.ts";
import type { Machine } from "../machine.ts";
import { asString, Native, Tuple, unsupported, type Value } from "../values.ts";
import { parse } from "./ast.ts";
import { readFile } from "./files.ts";
import { buildLogMembers } from "./logging.ts";
import { byName, type Models, memberOf, present } from "./model.ts";
import { joinPaths } from "./pathlib.ts";
import { pathText } from "./paths.ts";
import { handOver } from "./process.ts";

const CLASSES = ["Command", "Distribution", "Extension"];
const EXPORTED = [...CLASSES, "Require", "find_namespace_packages", "find_packages"];
const YES = ["y", "yes", "t", "true", "on", "1"];
const NO = ["n", "no", "f", "false", "off", "0"];

export const BUILD_TOOLS: Models = {
  setuptools: (machine) => ({
    ...present(machine, "setuptools", EXPORTED),
    __all__: new Tuple([...EXPORTED, "setup"]),
    setup: handOver(machine, "setup"),
    // It only stops one of setuptools' two rounds of normalising, so the version comes out the same.
    sic: native("sic", "object", asString),
  }),
  "setuptools.depends": (machine) =>
    byName([
      native("get_module_constant", "module symbol default? paths?", (module, symbol, _, folders = null) =>
        moduleConstant(machine, asString(module), asString(symbol), folders ?? machine.searchPath),
      ),
    ]),
  distutils: () => ({}),
  "distutils.core": (machine) => ({
    ...present(machine, "distutils.core", CLASSES),
    __all__: new Tuple([...CLASSES, "setup"]),
    setup: memberOf(machine, "setuptools", "setup"),
  }),
  "distutils.log": buildLogMembers,
  "distutils.util": (machine) => ({
    ...present(machine, "distutils.util", ["get_platform"]),
    convert_path: native("convert_path", "pathname", (name) => pathText(joinPaths(machine, [name]))),
    strtobool: native("strtobool", "val", (text) => {
      const word = asString(text).toLowerCase();
      return (
        YES.includes(word) || (!NO.includes(word) && machine.fail("ValueError", "a word that is neither yes nor no"))
      );
    }),
  }),
  "distutils.version": (machine) => ({
    ...present(machine, "distutils.version", ["StrictVersion"]),
    LooseVersion: native("LooseVersion", "vstring", (text) => looseVersion(machine, asString(text))),
  }),
};

/** Followed when the first statement that binds the name gives it a plain string. */
function moduleConstant(machine: Machine, module: string, symbol: string, folders: Value): string {
  const file = module.includes(".") ? undefined : locate(machine, module, listOf(machine, folders))?.file;
  const body = parse(machine, asString(readFile(machine, file ?? unsupported(`the module \`${module}\``), {}))).all(
    "body",
  );
  const first = body.find((statement) => declarations(ownNodes([statement])).has(symbol));
  const isPlain =
    first?.type === "Assign" && first.all("targets").length === 1 && first.all("targets")[0]?.type === "Name";
  const literal = isPlain ? first.one("value").literal : undefined;
  return literal?.kind === "constant"
    ? asString(literal.value)
    : unsupported(`\`${symbol}\`, which is no plain constant`);
}

function looseVersion(machine: Machine, text: string): Native {
  if (!/^[ -~]{1,200}$/.test(text)) unsupported("this `LooseVersion`");
  const parts = text.split(/(\d+|[a-z]+|\.)/).filter((part) => part !== "" && part !== ".");
  const version = machine.list(parts.map((part) => (/^\d+$/.test(part) ? BigInt(part) : part)));
  return new Native("LooseVersion object", {
    holds: [version],
    str: () => text,
    attribute: attributeFrom({ vstring: () => text, version: () => version }),
  });
}
