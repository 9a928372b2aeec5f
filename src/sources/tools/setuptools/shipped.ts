// Which files setuptools puts in an sdist. Whatever is in doubt counts as shipped.

import { unlessFailed } from "../../../errors.ts";
import type { Project } from "../../../project/project.ts";
import { isTable } from "../../../project/table.ts";
import { matchesPath } from "../../shared/build/globs.ts";
import type { SdistRules } from "../../shared/build/sdist.ts";
import { cfgList, readCfgSection } from "./setup-cfg.ts";
import type { SetupCall } from "./setup-py.ts";

type Names = readonly string[];

const STANDARD_FILE = /^(?:README|LICEN[CS]E|COPYING|NOTICE|AUTHORS|MANIFEST)/;
const COMPILED_SOURCE = /\.(?:c|cc|cpp|cxx|h|hpp|pyx|pxd|rs)$|^Cargo\.toml$/;
/** These add every file of the repository, or choose the files in their own way. */
const CHOOSES_FILES = /scm|vcs|\bpbr\b|setuptools[-_](?:git|hg)(?![-_])|scikit[-_]build|skbuild/i;

export function setuptoolsSdist(project: Project, call: SetupCall | undefined): SdistRules {
  return {
    ships(names) {
      const listed = new Listing(project, call);
      if (listed.isChosenByCode() || listed.versionFiles().some((file) => matchesPath(file, names))) return true;
      return manifestVerdict(project, names) ?? isShippedByDefault(listed, names);
    },
    remedy: "Add it to MANIFEST.in",
  };
}

/** The last line of MANIFEST.in that concerns the file decides. */
function manifestVerdict(project: Project, names: Names): boolean | undefined {
  const text = project.files.tryRead(project.resolve("MANIFEST.in"))?.text ?? "";
  const lines = text
    .replace(/\\\r?\n/g, " ")
    .replace(/#.*/g, "")
    .split("\n");
  const deciding = lines
    .map((line) => line.trim().split(/\s+/))
    .findLast(([action = "", ...patterns]) => {
      if (action === "graft" || action === "prune") return matchesPath(`${patterns[0]}/**/*`, names);
      const folder = action.startsWith("recursive-")
        ? `${patterns.shift()}/**/`
        : action.startsWith("global-")
          ? "**/"
          : "";
      // Only `include` takes `**` for one name.
      const spelled = (pattern: string): string => (action === "include" ? pattern.replaceAll("**", "*") : pattern);
      return (
        /(?:in|ex)clude$/.test(action) && patterns.some((pattern) => matchesPath(folder + spelled(pattern), names))
      );
    });
  return deciding && /graft|include/.test(deciding[0] ?? "");
}

function isShippedByDefault(listed: Listing, names: Names): boolean {
  const name = names.at(-1) ?? "";
  if (names.length === 1 && STANDARD_FILE.test(name)) return true;
  if (name.endsWith(".py") && isModule(listed, names)) return true;
  const isAnyOf = (keyword: string, anchor: (glob: string) => string): boolean =>
    listed.strings(keyword)?.some((glob) => matchesPath(anchor(glob), names)) ?? true;
  const hasExtensions = listed.strings("ext_modules")?.length !== 0 || listed.strings("rust_extensions")?.length !== 0;
  return (
    (hasExtensions && COMPILED_SOURCE.test(name)) ||
    ["data_files", "scripts", "license_files"].some((keyword) => isAnyOf(keyword, (glob) => glob)) ||
    isAnyOf("package_data", (glob) =>
      glob.startsWith("../") || listed.isRootPackage() ? `**/${glob.replaceAll("../", "")}` : `*/**/${glob}`,
    )
  );
}

function isModule(listed: Listing, names: Names): boolean {
  const [packages, modules] = [listed.strings("packages"), listed.strings("py_modules")];
  const hasLast = (dotted: readonly string[], leaf: string | undefined): boolean =>
    dotted.some((each) => each.split(/[./]/).at(-1) === leaf);
  if (!modules || hasLast(modules, names.at(-1)?.slice(0, -".py".length))) return true;
  const isDiscovered = packages?.length === 0 && modules.length === 0;
  if (names.length === 1) return isDiscovered || listed.isRootPackage();
  // A mapping can give a package any folder.
  const isMapped = listed.strings("package_dir")?.some((folder) => folder !== "src") ?? true;
  return !packages || isDiscovered || isMapped || hasLast(packages, names.at(-2));
}

/** The settings that list files, from all three places. */
class Listing {
  readonly #project: Project;
  readonly #call: SetupCall | undefined;

  constructor(project: Project, call: SetupCall | undefined) {
    this.#project = project;
    this.#call = call;
  }

  /** Every string in a keyword's values. Undefined when they are not known, or come from a search. */
  strings(keyword: string): string[] | undefined {
    const project = this.#project;
    const tool = project.pyproject.table("tool", "setuptools");
    const inToml = tool.get(keyword === "scripts" ? "script-files" : keyword.replaceAll("_", "-"));
    const section = readCfgSection(project, `options.${keyword}`);
    const texts = [
      readCfgSection(project, "options").string(keyword),
      ...section.keys().map((key) => section.string(key)),
    ];
    const inCfg = texts.flatMap(cfgList).flatMap((item) => item.replace(/.*=/, "").trim().split(/, */));
    if (keyword === "packages" && (isTable(inToml) || inCfg.some((item) => item.endsWith(":")))) return undefined;
    const inScript = unlessFailed(() => stringsIn(this.#call?.keyword(keyword)?.value));
    return inScript && [...inScript, ...stringsIn(inToml), ...inCfg];
  }

  /** Whether a package lives in the project's own folder. */
  isRootPackage(): boolean {
    const isRoot = (name: string): boolean => /^\.?\/?$/.test(name);
    return (this.strings("package_dir")?.some(isRoot) ?? true) || (this.strings("packages")?.some(isRoot) ?? false);
  }

  /** What the `file` directive names is always added. */
  versionFiles(): string[] {
    const inToml = this.#project.pyproject.table("tool", "setuptools", "dynamic", "version").get("file");
    const inCfg = readCfgSection(this.#project, "metadata").string("version") ?? "";
    return [...stringsIn(inToml), ...(inCfg.startsWith("file:") ? cfgList(inCfg.slice("file:".length)) : [])];
  }

  isChosenByCode(): boolean {
    const project = this.#project;
    const commands = [
      ...project.pyproject.table("tool", "setuptools", "cmdclass").keys(),
      readCfgSection(project, "options").string("cmdclass") ?? "",
      ...(this.#call?.commandNames() ?? []),
    ];
    const requirements = [
      ...(project.buildSystem.table.strings("requires") ?? []),
      readCfgSection(project, "options").string("setup_requires") ?? "",
      ...(this.#call?.setupRequires() ?? []),
    ];
    return commands.some((name) => /sdist|egg.info/.test(name)) || CHOOSES_FILES.test(requirements.join(" "));
  }
}

function stringsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}
