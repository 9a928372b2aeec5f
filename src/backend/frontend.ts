import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import type { Environment } from "../environment.ts";
import { MethodError } from "../errors.ts";
import { metadataHeader } from "../project/core-metadata.ts";
import { findProgram } from "../vcs/process.ts";
import type { BuildProcesses, Step } from "./processes.ts";

export interface Built {
  readonly version: string;
  readonly name?: string | undefined;
}

export interface Job {
  readonly installer: Installer;
  /** The project's folder, in the copy. */
  readonly folder: string;
  readonly scratch: string;
  readonly processes: BuildProcesses;
}

export interface Installer {
  readonly kind: "uv" | "pip";
  /** uv, or the Python whose venv and pip are used. */
  readonly program: string;
}

const IS_WINDOWS = process.platform === "win32";

// 1.2 added the uv installer.
const PYPA_BUILD = "build>=1.2,<2";

const BUILD_SCRIPT = `
import os, sys
installer, product, out, log = sys.argv[1:]
for stream in (1, 2):
    os.dup2(os.open(log, os.O_WRONLY | os.O_CREAT | os.O_APPEND), stream)

import build, build.env
try:
    with build.env.DefaultIsolatedEnv(installer=installer) as env:
        builder = build.ProjectBuilder.from_isolated_env(env, os.getcwd())
        env.install(builder.build_system_requires)
        env.install(builder.get_requires_for_build("wheel"))
        if product == "wheel":
            builder.build("wheel", out)
        else:
            builder.metadata_path(out)
except Exception as error:
    # An installer's output is in the exception; the backend's is in the log already.
    sys.exit((getattr(error, "stderr", None) or b"").decode(errors="replace") or str(error))
`;

const SET_UP: Step = {
  subject: "Setting up an isolated Python environment",
  remedy: "Check that Python 3.8 or later has its venv module, and that the package index can be reached.",
};

const BUILD: Step = {
  subject: "The project's build backend",
  remedy: "Correct the fault that it reports; `python -m build --wheel` shows it too.",
};

export function findInstaller(env: Environment): Installer {
  const uv = findProgram("uv", env);
  if (uv) return { kind: "uv", program: uv };
  // On Windows, python3 is often only a link to the app store.
  const names = IS_WINDOWS ? ["python", "py", "python3"] : ["python3", "python"];
  const python = names.map((name) => findProgram(name, env)).find(Boolean);
  if (python) return { kind: "pip", program: python };
  throw new MethodError(
    "Neither uv nor Python is on PATH.",
    "Install one in an earlier step, with astral-sh/setup-uv or actions/setup-python.",
    { setting: "run-backend" },
  );
}

/** pypa/build falls back on a wheel if the backend has no hook for metadata. */
export async function prepareMetadata(job: Job): Promise<Built> {
  await runPypaBuild(job, "metadata");
  const text = readOutput(job, ".dist-info", (found) => readFileSync(path.join(found, "METADATA"), "utf8"));
  const version = metadataHeader(text, "Version")?.value;
  if (!version) throw new MethodError("The build backend's metadata has no version.", BUILD.remedy);
  return { version, name: metadataHeader(text, "Name")?.value };
}

export async function buildWheel(job: Job): Promise<Built> {
  const { installer, folder, processes } = job;
  if (installer.kind === "pip") await runPypaBuild(job, "wheel");
  else await processes.run(BUILD, installer.program, ["build", "--wheel", "--out-dir", outputFolder(job)], folder);
  const [name, version = ""] = readOutput(job, ".whl", (found) => path.basename(found).split("-"));
  return { version, name };
}

async function runPypaBuild(job: Job, product: "metadata" | "wheel"): Promise<void> {
  const { installer, folder, processes } = job;
  const python = await installPypaBuild(job);
  // -I keeps a build.py or build/ of the project from being imported instead.
  const args = ["-I", "-c", BUILD_SCRIPT, installer.kind, product, outputFolder(job), processes.logFile];
  await processes.run(BUILD, python, args, folder);
}

/** Gives the Python of a new virtualenv. The project may choose the interpreter, but not where `build` comes from. */
async function installPypaBuild({ installer: { kind, program }, folder, scratch, processes }: Job): Promise<string> {
  const virtualenv = path.join(scratch, "frontend");
  const python = path.join(virtualenv, IS_WINDOWS ? "Scripts/python.exe" : "bin/python");
  if (kind === "uv") {
    await processes.run(SET_UP, program, ["venv", "--quiet", virtualenv], folder);
    await processes.run(SET_UP, program, ["pip", "install", "--quiet", "--python", python, PYPA_BUILD], scratch);
  } else {
    await processes.run(SET_UP, program, ["-I", "-m", "venv", virtualenv], folder);
    await processes.run(SET_UP, python, ["-I", "-m", "pip", "install", "--quiet", "--no-input", PYPA_BUILD], scratch);
  }
  return python;
}

function outputFolder({ scratch }: Job): string {
  return path.join(scratch, "out");
}

function readOutput<T>(job: Job, suffix: string, read: (found: string) => T): T {
  const out = outputFolder(job);
  try {
    const [name, ...others] = readdirSync(out).filter((each) => each.endsWith(suffix));
    if (name !== undefined && others.length === 0) return read(path.join(out, name));
  } catch {
    // Missing and unreadable are the same fault of the backend.
  }
  throw new MethodError(`The build backend did not leave exactly one readable ${suffix}.`, BUILD.remedy);
}
