import { statSync } from "node:fs";
import path from "node:path";
import { ConfigurationError, quote, UsageError, withOrigin } from "../../../errors.ts";
import { Checkout } from "../../../project/checkout.ts";
import { hatchConfig } from "../../../project/hatch-config.ts";
import type { Project } from "../../../project/project.ts";
import type { Table } from "../../../project/table.ts";
import type { Edit } from "../../../project/text.ts";
import { compileRegex } from "../../../python/regex/index.ts";
import { splitlines } from "../../../python/strings.ts";
import { withTimeLimit } from "../../../python/time-limit.ts";
import type { SourceContext } from "../../source.ts";
import { codecOf } from "./codec.ts";
import { builtInMethod, readConfig, readStep, type Step } from "./config.ts";
import type { Fields } from "./description.ts";
import { fillTemplate } from "./format.ts";

const DEFAULT_REGEX = String.raw`^\s*__version__\s*=\s*(?P<version>.*)`;
const HATCH_HOOK = "versioningit-onbuild";

interface OnbuildRequest {
  /** Absolute: a staged copy of the project, which may lie outside the repository. */
  readonly buildFolder: string;
  /** Whether it is laid out as an sdist, and not as a wheel. */
  readonly isSource: boolean;
  readonly templateFields: Fields;
}

/** What the onbuild step changes in a staged copy; nothing when the project has no such step. */
export function onbuildEdits(
  { project }: Pick<SourceContext, "project">,
  { buildFolder, isSource, templateFields }: OnbuildRequest,
): Edit[] {
  const step = onbuildStep(project, isSource);
  if (!step.isConfigured) return [];
  builtInMethod(step);
  const { params } = step;
  const names = {
    "source-file": params.requiredString("source-file"),
    "build-file": params.requiredString("build-file"),
  };
  const key = isSource ? "source-file" : "build-file";
  const target = path.resolve(buildFolder, names[key]);
  const bytes = stagedFiles(buildFolder).tryBytes(target, params.origin(key));
  if (!bytes) {
    throw new ConfigurationError(
      `There is no file ${quote(names[key])} in the build folder.`,
      `Check that the folder is laid out as ${isSource ? "an sdist" : "a wheel"}.`,
      params.origin(key),
    );
  }
  const codec = codecOf(params);
  const lines = splitlines(codec.decode(bytes, names[key]).replace(/\r\n?/g, "\n"), true);
  const changed = replaceVersion(lines, params, templateFields) ?? withoutMatch(lines, params, templateFields);
  return changed ? [{ path: target, bytes: codec.encode(changed.join("")) }] : [];
}

function onbuildStep(project: Project, isSource: boolean): Step<"onbuild"> {
  const build = hatchConfig(project).table("build");
  const hook = [build.table("targets", isSource ? "sdist" : "wheel"), build]
    .map((scope) => scope.table("hooks", HATCH_HOOK))
    .find((table) => table.exists);
  return hook ? readStep(project, "onbuild", hook) : readConfig(project).steps.onbuild;
}

function stagedFiles(folder: string): Checkout {
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return new Checkout(folder);
  throw new UsageError(`There is no build folder ${quote(folder)}.`, "Copy the project's files there first.");
}

/** Undefined when no line matches. */
function replaceVersion(lines: readonly string[], params: Table, fields: Fields): string[] | undefined {
  const template = params.string("replacement") ?? '"{version}"';
  return withOrigin(params.origin("regex"), () => {
    const regex = compileRegex(params.string("regex") ?? DEFAULT_REGEX);
    const index = withTimeLimit(() => lines.findIndex((each) => regex.search(each)));
    const line = lines[index];
    const match = line === undefined ? undefined : regex.search(line);
    if (line === undefined || !match) return undefined;
    const span = match.span(regex.groupNames.has("version") ? "version" : 0);
    if (!span) {
      throw new ConfigurationError("The group `version` took no part in the match.", "Do not make it optional.");
    }
    const origin = params.origin("replacement");
    const replacement = withOrigin(origin, () => regex.expand(fillTemplate(template, origin, fields), match));
    return lines.with(index, terminated(line.slice(0, span[0]) + replacement + line.slice(span[1])));
  });
}

/** Undefined when the file is to stay as it is. */
function withoutMatch(lines: readonly string[], params: Table, fields: Fields): string[] | undefined {
  if (params.boolean("require-match")) {
    throw new ConfigurationError(
      "The regex matches no line of the file.",
      "Add the line that it looks for, or set `append-line` in place of `require-match`.",
      params.origin("require-match"),
    );
  }
  const template = params.string("append-line");
  if (template === undefined) return undefined;
  return [...lines, fillTemplate(template, params.origin("append-line"), fields)].map(terminated);
}

function terminated(text: string): string {
  return splitlines(text.slice(-1))[0] === "" ? text : `${text}\n`;
}
