import { ConfigurationError, NeedsPythonError, type Origin, type Problem, quote, withOrigin } from "../../../errors.ts";
import { isInside } from "../../../project/checkout.ts";
import { type TextFile, unlikePlainUtf8 } from "../../../project/text.ts";
import { strip } from "../../../python/whitespace.ts";
import { parseVersion } from "../../../version/pep440.ts";
import { evaluateModule, topLevelLiteral } from "../../shared/python/index.ts";
import type { PythonContext, PythonValue } from "../../shared/python/value.ts";
import { modulePath } from "./package-dir.ts";
import { searchPaths } from "./search-paths.ts";
import type { SetupCall } from "./setup-py.ts";

/** A version, before setuptools repairs it or appends to it. */
export interface Declared extends PythonValue {
  readonly value: string;
  readonly from: string;
  /** What setuptools appends its tags to, when that is not the value itself. */
  readonly raw?: string;
}

/** A setting that says where the version is. */
export interface Directive {
  readonly context: PythonContext;
  readonly call: SetupCall | undefined;
  readonly home: "pyproject" | "cfg";
  readonly origin: Origin;
}

export async function readAttr(directive: Directive, dotted: string): Promise<Declared> {
  const { context, call, origin } = directive;
  const parts = dotted.trim().split(".");
  const name = parts.pop() ?? "";
  if (![...parts, name].every((part) => /^[\p{ID_Continue}-]+$/u.test(part))) {
    throw new ConfigurationError(
      `${quote(dotted)} is not a dotted name.`,
      "Write it as `package.__version__`.",
      origin,
    );
  }
  const moduleName = parts.join(".") || "__init__";
  const file = moduleFile(directive, moduleName);
  const question = { expression: name, moduleName, searchPaths: searchPaths(context.project), asAttr: true };
  const literal = await topLevelLiteral(file, name, "first-assignment");
  // Without a literal, setuptools takes the module as setup.py has left it in `sys.modules`.
  if (!literal && call?.mentions(new RegExp(String.raw`\b${parts.at(-1)}\.${name} *\+?=[^=]`))) {
    throw new NeedsPythonError(`setup.py may assign to ${quote(dotted)} before setuptools reads it.`, origin);
  }
  const found = literal ?? (await evaluateModule(context, file, question));
  return { ...found, value: String(found.value), from: `${name} in ${file.name}` };
}

function moduleFile({ context: { project }, call, home, origin }: Directive, moduleName: string): TextFile {
  const stem = modulePath(project, call, moduleName, home);
  const importable = searchPaths(project).map((folder) => project.resolve(folder, ...moduleName.split(".")));
  const candidates = [
    `${stem}.py`,
    project.resolve(stem, "__init__.py"),
    ...importable.flatMap((each) => [project.resolve(each, "__init__.py"), `${each}.py`]),
  ];
  for (const candidate of candidates) {
    const file = project.files.tryRead(candidate, origin);
    if (file) return file;
  }
  const name = project.files.nameOf(stem);
  throw new ConfigurationError(
    `There is no module ${quote(moduleName)} at ${quote(`${name}.py`)} or ${quote(`${name}/__init__.py`)}.`,
    "Correct the name, or tell setuptools where the packages are with `package-dir`.",
    origin,
  );
}

/** setuptools joins the files that exist, and passes over the rest with a warning. */
export function readFiles({ context: { project }, home, origin }: Directive, names: readonly string[]): Declared {
  const paths = names.map((name) => project.resolve(name));
  const existing = paths.filter((path) => project.files.isFile(path, origin));
  const files = (existing.length > 0 ? existing : paths).map((path) => project.files.read(path, origin));
  const raw = files.map((file) => file.text.replace(/\r\n?/g, "\n")).join("\n");
  const value = strip(raw);
  const file = files.find(({ text }) => strip(text) !== "");
  if (!file) throw new ConfigurationError("The version file is empty.", "Write the version in it.", origin);
  // From setup.cfg it has to be valid as it stands. From pyproject.toml it is not even stripped, but repaired later.
  if (home === "cfg") withOrigin({ file: file.name, line: 1 }, () => parseVersion(value));
  const start = file.text.indexOf(value);
  return {
    value,
    raw: home === "cfg" ? value : raw,
    from: file.name,
    origin: { file: file.name, line: 1 },
    buildFailure: files.map((each) => whyUnreadable(each, project.folder)).find(Boolean),
    locate: () => (start < 0 ? undefined : { file, span: { start, end: start + value.length } }),
  };
}

function whyUnreadable(file: TextFile, folder: string): Problem | undefined {
  if (!isInside(folder, file.path)) {
    return {
      message: "setuptools reads no file outside the project's folder.",
      remedy: "Move it there, or link to it.",
      file: file.name,
    };
  }
  return encodingFailure(file);
}

export function encodingFailure(file: TextFile): Problem | undefined {
  const unlike = unlikePlainUtf8(file);
  if (unlike === undefined) return undefined;
  return {
    message: `setuptools cannot read the file, which ${unlike}.`,
    remedy: "Save it as UTF-8 without a byte-order mark.",
    file: file.name,
  };
}
