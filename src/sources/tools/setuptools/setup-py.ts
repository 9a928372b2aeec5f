import type { Project } from "../../../project/project.ts";
import { decodeFailure } from "../../../project/python-file.ts";
import type { TextFile } from "../../../project/text.ts";
import type { PythonContext } from "../../shared/python/value.ts";
import type { SetupCall } from "./setup-call.ts";

export type { SetupCall };

export interface ScriptContext extends PythonContext {
  /** The run of setup.py that led to these files and variables, where there was one. */
  readonly setupCall?: SetupCall | undefined;
}

const BARE_SCRIPT =
  /^(?:from setuptools import setup|import setuptools) (?:if __name__ == ["']__main__["']: )?(?:setuptools\.)?setup\(\)$/;

export function readSetupPy(project: Project): TextFile | undefined {
  return project.files.tryRead(project.resolve("setup.py"));
}

/** Undefined when there is no setup.py, or it is only `setup()`, which comes to the same. */
export async function readSetupCall(context: ScriptContext): Promise<SetupCall | undefined> {
  if (context.setupCall) return context.setupCall;
  const file = readScript(context.project);
  return file && new (await import("./setup-call.ts")).SetupCall(context, file);
}

/** setup.py, unless it is only `setup()`. */
export function readScript(project: Project): TextFile | undefined {
  const file = readSetupPy(project);
  return file && !isBare(file) ? file : undefined;
}

function isBare(file: TextFile): boolean {
  const words = file.text.replace(/#.*/g, "").trim().split(/\s+/);
  return BARE_SCRIPT.test(words.join(" ")) && !decodeFailure(file);
}
