import path from "node:path";
import { ConfigurationError, NeedsPythonError, type Problem, quote } from "../../../errors.ts";
import { sameVersion } from "../../../project/manifests/spelling.ts";
import type { Project } from "../../../project/project.ts";
import type { GitRepository } from "../../../vcs/git/repository.ts";
import type { Reading, Source, SourceContext } from "../../source.ts";
import { readAsSetuptools, throughSetuptools } from "./setuptools-plugin.ts";

/** What setuptools makes of a plugin's version: it may have another, or add to it. */
export async function readThroughBackend(context: SourceContext, plugin: Source, reading: Reading): Promise<Reading> {
  const { project } = context;
  if (project.buildSystem.backend !== "setuptools") return reading;
  const isOverruled = project.isDynamic && project.pyproject.table("tool", "setuptools", "dynamic").has("version");
  if (!isOverruled) return throughSetuptools(context, reading);
  // The directive may name a file that the plugin has just written.
  const files = project.files.withEdits((await plugin.generate?.(context, reading)) ?? []);
  const declared = await readAsSetuptools({ ...context, project: { ...project, files } });
  return sameVersion(declared.version, reading.version) ? { ...declared, ...reading } : declared;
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
