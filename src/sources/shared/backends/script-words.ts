// Detection goes by the words in setup.py. The source that it picks then runs the script to see what they mean.
import type { Project } from "../../../project/project.ts";
import { withoutProse } from "../python/words.ts";

const IMPORT = /^[ \t]*(?:from ([\w.]{1,200}) import[ (]*(\w{1,100})?|import ([\w.]{1,200}))/gm;
const MAX_IMPORTS = 100;

function textOf(project: Project, name: string): string {
  return project.files.tryRead(project.resolve(name))?.text ?? "";
}

function codeMatches(text: string, pattern: RegExp): boolean {
  return pattern.test(text) && pattern.test(withoutProse(text));
}

export function setupPyMatches(project: Project, pattern: RegExp): boolean {
  return codeMatches(textOf(project, "setup.py"), pattern);
}

/** Also searches the project's modules that setup.py imports. */
export function scriptMatches(project: Project, pattern: RegExp): boolean {
  const script = textOf(project, "setup.py");
  const modules = [...script.matchAll(IMPORT)]
    .slice(0, MAX_IMPORTS)
    .flatMap(([, from, member, plain]) => [from ?? plain ?? "", ...(member ? [`${from}.${member}`] : [])]);
  const files = [...new Set(modules)]
    .filter((module) => !module.startsWith("."))
    .map((module) => module.replaceAll(".", "/"))
    .flatMap((stem) => [`${stem}.py`, `${stem}/__init__.py`]);
  return codeMatches(script, pattern) || files.some((name) => codeMatches(textOf(project, name), pattern));
}
