import { normalizeName } from "../project/build-system.ts";
import type { Project } from "../project/project.ts";

/** Whether an isolated build installs a package: by `build-system.requires`, or setuptools' own `setup_requires`. */
export function isRequired({ buildSystem, files, resolve }: Project, name: string): boolean {
  if (buildSystem.requirement(name)) return true;
  if (buildSystem.backend !== "setuptools") return false;
  return ["setup.py", "setup.cfg"].some((file) => {
    const text = files.tryRead(resolve(file))?.text ?? "";
    return text.includes("setup_requires") && normalizeName(text).includes(name);
  });
}
