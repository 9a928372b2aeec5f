import path from "node:path";
import { attempt, ConfigurationError, NeedsPythonError, type Problem, quote } from "../errors.ts";
import type { Project } from "../project/project.ts";
import type { GitRepository } from "../vcs/git/repository.ts";
import { withBuildTags } from "./setuptools/egg-info.ts";
import type { Reading, SourceContext } from "./source.ts";

/** What setuptools makes of a plugin's version: it may have another, or add to it. */
export async function readThroughBackend(context: SourceContext, read: () => Promise<Reading>): Promise<Reading> {
  const { project } = context;
  if (project.buildSystem.backend !== "setuptools") return read();
  if (project.isDynamic && project.pyproject.table("tool", "setuptools", "dynamic").has("version")) {
    context.explain("setuptools replaces the plugin's version with that of [tool.setuptools.dynamic].");
    return (await import("./setuptools/index.ts")).setuptools.read(context);
  }
  const reading = await read();
  return { ...reading, version: await withBuildTags(context, reading.version), name: await nameOf(context) };
}

async function nameOf(context: SourceContext): Promise<string | undefined> {
  if (context.project.name !== undefined) return undefined;
  const { setuptoolsName } = await import("./setuptools/declared.ts");
  const name = await attempt(() => setuptoolsName(context));
  return typeof name === "string" ? name : undefined;
}

/** Why a plugin will fail to write its files, as it does in every build. What only Python can render is let pass. */
export async function failureToGenerate(generate: () => Promise<unknown>): Promise<Problem | undefined> {
  try {
    await generate();
    return undefined;
  } catch (error) {
    if (error instanceof NeedsPythonError) return undefined;
    if (!(error instanceof ConfigurationError)) throw error;
    const { message, remedy, setting, file, line } = error;
    return { message, remedy, setting, file, line };
  }
}

/** Where setuptools leaves its metadata when a frontend asks for the build's requirements. */
export function eggInfoFolder(project: Project): string {
  const name = (project.name ?? path.basename(project.folder)).replace(/[^A-Za-z0-9.]+/g, "_");
  const base = project.files.isFolder(project.resolve("src")) ? "src" : ".";
  return project.resolve(base, `${name}.egg-info`);
}

/**
 * For a tool that counts untracked files as changes. A frontend calls several hooks in turn, so what the first one
 * leaves in a clean tree changes the version that the last one builds.
 */
export async function dirtiedByBuild(git: GitRepository, leftover: string): Promise<Problem | undefined> {
  const name = path.relative(git.root, leftover).split(path.sep).join("/");
  const isEggInfo = name.endsWith(".egg-info");
  const { status } = await git.tryQuery(["check-ignore", "--quiet", "--", `./${name}${isEggInfo ? "/PKG-INFO" : ""}`]);
  if (status !== 1) return undefined;
  return {
    message: `The build writes ${quote(name)} before it settles the version. Git does not ignore that, so the wheel would get the version of a changed tree.`,
    remedy: `Add ${isEggInfo ? "*.egg-info" : quote(name)} to .gitignore.`,
  };
}
