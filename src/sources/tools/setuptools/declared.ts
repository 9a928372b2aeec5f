import { attempt, ConfigurationError } from "../../../errors.ts";
import { readSetupCfg } from "../../../project/ini.ts";
import type { Project } from "../../../project/project.ts";
import type { Table } from "../../../project/table.ts";
import type { PythonContext } from "../../shared/python/value.ts";
import { type Declared, type Directive, readAttr, readFiles } from "./directives.ts";
import { cfgSection, readCfgSection } from "./setup-cfg.ts";
import { readSetupCall, type SetupCall } from "./setup-py.ts";

/** The version that setuptools takes: pyproject.toml's directive, else setup.py's, else setup.cfg's. */
export async function declaredVersion(
  context: PythonContext,
  call: SetupCall | undefined,
): Promise<Declared | undefined> {
  const dynamic = dynamicVersion(context.project);
  if (!dynamic) return (call && fromScript(call)) ?? fromCfg(context, call);
  const directive: Directive = { context, call, home: "pyproject", origin: dynamic.origin() };
  dynamic.allowOnly(["attr", "file"]);
  const file = dynamic.get("file");
  if (file === undefined) return readAttr(directive, dynamic.requiredString("attr"));
  if (dynamic.has("attr"))
    throw new ConfigurationError("It has both `attr` and `file`.", "Keep one.", directive.origin);
  return readFiles(directive, typeof file === "string" ? [file] : (dynamic.strings("file") ?? []));
}

function dynamicVersion({ pyproject, isDynamic }: Project): Table | undefined {
  const table = pyproject.table("tool", "setuptools", "dynamic", "version");
  return isDynamic && table.exists ? table : undefined;
}

function fromScript(call: SetupCall): Declared | undefined {
  const given = call.keyword("version");
  if (given === undefined || given.value === null) return undefined;
  if (typeof given.value !== "string" && typeof given.value !== "number") {
    throw new ConfigurationError(
      "The version is not a string.",
      "Give `setup()` the version as a string.",
      given.origin,
    );
  }
  return { ...given, value: String(given.value), from: `setup() in ${call.file.name}` };
}

async function fromCfg(context: PythonContext, call: SetupCall | undefined): Promise<Declared | undefined> {
  const document = readSetupCfg(context.project);
  const metadata = cfgSection(document, "metadata");
  const value = metadata.string("version");
  if (!document || !value) return undefined;
  const origin = metadata.origin("version");
  const directive: Directive = { context, call, home: "cfg", origin };
  if (value.startsWith("attr:")) return readAttr(directive, value.replaceAll("attr:", ""));
  if (value.startsWith("file:"))
    return readFiles(
      directive,
      value
        .slice("file:".length)
        .split(",")
        .map((name) => name.trim()),
    );
  const { file } = document;
  const span = document.valueSpan("metadata", origin.setting?.slice("metadata.".length) ?? "");
  const isLiteral = span && file.text.slice(span.start, span.end) === value.trim();
  return {
    value,
    origin,
    from: file.name,
    buildFailure: undefined,
    locate: () => (isLiteral ? { file, span } : undefined),
  };
}

/** The project's name, wherever it is set. Undefined when only Python can tell, which does not stop the version. */
export async function setuptoolsName(context: PythonContext, given?: SetupCall): Promise<string | undefined> {
  if (context.project.name !== undefined) return context.project.name;
  const call = given ?? (await readSetupCall(context));
  const name = await attempt(
    () => call?.keyword("name")?.value || readCfgSection(context.project, "metadata").string("name"),
  );
  return typeof name === "string" && name !== "" ? name : undefined;
}
