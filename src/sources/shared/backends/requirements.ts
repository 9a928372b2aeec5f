import { normalizeName, type Pin, parseRequirements } from "../../../project/build-system.ts";
import type { Project } from "../../../project/project.ts";
import { withoutProse } from "../python/words.ts";

/** The packages that install setuptools-scm along with themselves. */
const BRING_SETUPTOOLS_SCM = ["hatch-vcs", "flit-scm"];

const CFG_OPTION = /^setup[_-]requires[ \t]*[=:](.*(?:\r?\n(?:[ \t#;].*)?(?=\r?\n|$)){0,1000})/im;
const LITERAL_KEYWORD = /\bsetup_requires\s*=\s*\[((?:\s|,|"[^"\n]*"|'[^'\n]*'){0,1000})\]\s*[,)]/;
const STRING = /""".*?(?:"""|$)|"[^"\n]*"?|'[^'\n]*'?/gs;

/** Whether an isolated build installs a package: by `build-system.requires`, or setuptools' own `setup_requires`. */
export function isRequired(project: Project, name: string): boolean {
  const { requirement, backend } = project.buildSystem;
  if (requirement(name) || (name === "setuptools-scm" && BRING_SETUPTOOLS_SCM.some(requirement))) return true;
  if (backend !== "setuptools") return false;
  return Object.entries({ "setup.cfg": inSetupCfg, "setup.py": inSetupPy }).some(([file, listedIn]) => {
    const text = project.files.tryRead(project.resolve(file))?.text ?? "";
    return normalizeName(text).includes(name) && parseRequirements(listedIn(text)).some((each) => each.name === name);
  });
}

/** Whether setup.py has a `setup_requires` that is no plain list, and so may name packages that the file does not. */
export function computesSetupRequires(project: Project): boolean {
  const text = project.files.tryRead(project.resolve("setup.py"))?.text ?? "";
  const code = text.includes("setup_requires") ? withoutProse(text) : "";
  return /\bsetup_requires\s*=(?!\s*["'])/.test(code) && !LITERAL_KEYWORD.test(code);
}

/** The pins on a package, with those that `setup_requires` spells out for a plugin of setuptools. */
export function pinsOn(project: Project, name: string): Pin[] {
  const { backend, pins } = project.buildSystem;
  if (backend !== "setuptools" || name === "setuptools") return pins(name);
  const fromFiles = Object.entries({ "setup.cfg": inSetupCfg, "setup.py": inPlainKeyword }).flatMap(
    ([file, listedIn]) => {
      const found = project.files.tryRead(project.resolve(file));
      const listed = parseRequirements(listedIn(found?.text ?? "").map((line) => line.replace(/#.*/, "")));
      const origin = { file: found?.name, setting: "setup_requires" };
      return listed.filter((each) => each.name === name).map((each) => ({ ...each, origin }));
    },
  );
  return [...pins(name), ...fromFiles];
}

function inPlainKeyword(text: string): string[] {
  return text.includes("setup_requires") ? stringsIn(LITERAL_KEYWORD.exec(withoutProse(text))?.[1] ?? "") : [];
}

function inSetupCfg(text: string): string[] {
  const [, value = ""] = CFG_OPTION.exec(text) ?? [];
  const lines = value.trimEnd().split("\n");
  return lines.length > 1 ? lines : value.split(";");
}

/** Where the keyword is not a plain list, any string in the file may be one of its items. */
function inSetupPy(text: string): string[] {
  const code = withoutProse(text);
  const mentions = code.split("setup_requires").length - 1;
  if (mentions === 0) return [];
  const listed = (mentions === 1 ? LITERAL_KEYWORD.exec(code)?.[1] : undefined) ?? code;
  return stringsIn(listed);
}

function stringsIn(code: string): string[] {
  return (code.match(STRING) ?? []).flatMap((string) => string.replace(/^["']{1,3}|["']$/g, "").split("\n"));
}
