import { ConfigurationError, DeclarationError, type Problem, withOrigin } from "../../../errors.ts";
import { PROJECT_FILES } from "../../../project/locate.ts";
import { notWritable, replaceVersion } from "../../../project/manifests/field.ts";
import type { Project } from "../../../project/project.ts";
import { isWorkspaceRoot } from "../../../project/siblings.ts";
import { formatVersion, parseVersion, tryParseVersion } from "../../../version/pep440.ts";
import type { Reading, Source, SourceContext } from "../../source.ts";
import { declaredVersion, setuptoolsName } from "./declared.ts";
import { type Declared, encodingFailure } from "./directives.ts";
import { appendBuildTags, safeVersion } from "./egg-info.ts";
import { refusePlugins, refuseUnknownRequirements } from "./plugins.ts";
import { readSetupCall, type SetupCall } from "./setup-py.ts";

const DEFAULT_VERSION = "0.0.0";

export const setuptools: Source = {
  async read(context) {
    const { project } = context;
    checkDeclaration(project);
    const call = await readSetupCall(context);
    const declared = await declaredVersion(context, call);
    refusePlugins(project, call);
    const name = await setuptoolsName(context, call);
    if (!declared) {
      const fallback = defaultStandsIn(context, call);
      return { version: await appendBuildTags(context, DEFAULT_VERSION), name, from: "setuptools' default", fallback };
    }
    const { version, buildFailure = unreadableCfg(project) } = await builtVersion(context, declared);
    return { version, name, from: declared.from, origin: declared.origin, buildFailure };
  },

  async write(context, version) {
    const declared = await declaredVersion(context, await readSetupCall(context));
    const place = declared?.locate();
    if (place) return [replaceVersion(place.file, [place.span], version)];
    throw notWritable(
      declared ? "it is worked out from several parts" : "the project declares none",
      declared?.origin ?? {},
    );
  },
};

function checkDeclaration(project: Project): void {
  const { pyproject, files } = project;
  if (!pyproject.exists && !PROJECT_FILES.some((name) => files.isFile(project.resolve(name)))) {
    throw new ConfigurationError(
      `There is no pyproject.toml, setup.py or setup.cfg in "${files.nameOf(project.folder)}".`,
      "Check out the repository first, and set `path` to the project's folder; or set `source` to `tags` or `file`.",
    );
  }
  if (pyproject.table("project").keys().length > 0 && !project.isDynamic) {
    throw new DeclarationError(
      "[project] neither sets the version nor lists it in `dynamic`, which setuptools rejects.",
      'Set `version` there, or add `dynamic = ["version"]`.',
      pyproject.origin("project"),
    );
  }
}

function defaultStandsIn({ project, allowFallback }: SourceContext, call: SetupCall | undefined): Problem {
  refuseUnknownRequirements(project, call);
  if (project.isDynamic) {
    throw new DeclarationError(
      "The version is dynamic, but nothing tells setuptools where to get it.",
      "Set `version` in [tool.setuptools.dynamic], or declare `version` in [project].",
      project.pyproject.origin("project", "dynamic"),
    );
  }
  const file = PROJECT_FILES.map((name) => project.resolve(name)).findLast((path) => project.files.isFile(path));
  const origin = { file: file && project.files.nameOf(file) };
  const message = `The project declares no version, so setuptools builds ${DEFAULT_VERSION}.`;
  const remedy = isWorkspaceRoot(project)
    ? "This is the root of a uv workspace: set `projects` to `workspace` for its members."
    : "Declare one in pyproject.toml, setup.cfg or setup.py.";
  if (!allowFallback) throw new DeclarationError(message, remedy, origin);
  return { message, remedy, ...origin };
}

/** `setup()` normalises its keyword at once. A version from anywhere else is repaired after the tags are added. */
async function builtVersion(
  context: SourceContext,
  declared: Declared,
): Promise<Pick<Reading, "version" | "buildFailure">> {
  const { value, raw = value, origin, buildFailure } = declared;
  const start = origin.setting === "version" ? withOrigin(origin, () => formatVersion(parseVersion(value))) : raw;
  const tagged = await appendBuildTags(context, start);
  const version = safeVersion(tagged);
  if (version !== undefined)
    return { version: tagged === start && tryParseVersion(value) ? value : version, buildFailure };
  if (raw === value) return { version: tagged, buildFailure };
  const blanks = {
    message: "setuptools keeps the blanks around the version, which here make it invalid.",
    remedy: "Remove the spaces and the line end from the file.",
    ...origin,
  };
  return { version: await appendBuildTags(context, value), buildFailure: buildFailure ?? blanks };
}

function unreadableCfg(project: Project): Problem | undefined {
  const file = project.files.tryRead(project.resolve("setup.cfg"));
  return file && encodingFailure(file);
}
