import { mkdtemp, realpath, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import type { Environment } from "../environment.ts";
import { MethodError, messageOf } from "../errors.ts";
import { normalizeName } from "../project/build-system.ts";
import { hatchConfig } from "../project/hatch-config.ts";
import { foldersUpFrom } from "../project/manifests/folders.ts";
import { loadProject, type Project } from "../project/project.ts";
import type { SourceContext } from "../sources/source.ts";
import { copyCheckout } from "./checkout-copy.ts";
import { type Built, buildWheel, findInstaller, prepareMetadata } from "./frontend.ts";
import { BuildProcesses } from "./processes.ts";

const TIME_LIMIT_MS = 10 * 60 * 1000;

// These would lead git back to the original repository, or an installer out of the isolated environment.
const BREAKS_ISOLATION =
  /^(GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR)|PIP_(USER|TARGET|PREFIX|ROOT|PYTHON)|UV_(SYSTEM_PYTHON|PROJECT|WORKING_DIR(ECTORY)?))$/i;

export interface BackendAnswer extends Built {
  /** The end of what the installer and the backend printed. It is untrusted text. */
  readonly output: string;
}

/** Asks the project's own PEP 517 backend, in a copy of what is on disk. This runs the project's code. */
export async function askBackend(
  context: Pick<SourceContext, "project" | "repositories" | "env" | "explain">,
  { timeoutMs = TIME_LIMIT_MS }: { readonly timeoutMs?: number } = {},
): Promise<BackendAnswer> {
  const { project, env } = context;
  const installer = findInstaller(env);
  const scratch = await makeScratch(env);
  try {
    const folder = await copyCheckout(context, scratch);
    const origin = project.buildSystem.table.origin("build-backend");
    const processes = new BuildProcesses(scratch, childEnvironment(env, scratch), timeoutMs, origin);
    const needsWheel = hasMetadataHook(project) || (installer.kind === "uv" && requiresUvSource(project));
    const built = await (needsWheel ? buildWheel : prepareMetadata)({ installer, folder, scratch, processes });
    context.explain(`The build backend, installed with ${installer.kind} and run in a copy, gave ${built.version}.`);
    return { ...built, output: processes.output };
  } finally {
    // A folder that the backend made impossible to remove must not hide its answer.
    await rm(scratch, { recursive: true, force: true, maxRetries: 3 }).catch(() => {});
  }
}

async function makeScratch(env: Environment): Promise<string> {
  try {
    return await realpath(await mkdtemp(path.join(env.RUNNER_TEMP || env.TMPDIR || tmpdir(), "pyver-")));
  } catch (error) {
    throw new MethodError(`Cannot make a temporary folder: ${messageOf(error)}.`, "Set TMPDIR to a writable folder.");
  }
}

function childEnvironment(env: Environment, scratch: string): Environment {
  const inherited = Object.entries(env).filter(([name]) => !BREAKS_ISOLATION.test(name));
  return {
    ...Object.fromEntries(inherited),
    // So that nothing is left behind by a process that is killed.
    TMPDIR: scratch,
    TEMP: scratch,
    TMP: scratch,
    GIT_CEILING_DIRECTORIES: scratch,
    GIT_TERMINAL_PROMPT: "0",
    NO_COLOR: "1",
    PYTHONUNBUFFERED: "1",
  };
}

/** Where such a hook replaces the version of a source, hatchling's wheel has the new one and its metadata the old. */
function hasMetadataHook(project: Project): boolean {
  return project.buildSystem.backend === "hatchling" && hatchConfig(project).table("metadata", "hooks").exists;
}

/**
 * Whether `[tool.uv.sources]`, here or in a workspace above, says where a build requirement comes from.
 * Only `uv build` obeys that; an installer would take a package of the same name from the index.
 */
function requiresUvSource({ folder, files, buildSystem }: Project): boolean {
  return foldersUpFrom(files, folder).some((above) => {
    const sources = loadProject(above, files).pyproject.table("tool", "uv", "sources");
    return sources.keys().some((name) => buildSystem.requirement(normalizeName(name)));
  });
}
