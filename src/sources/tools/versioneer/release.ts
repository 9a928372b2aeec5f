import { NeedsPythonError, type Problem, quote, withOrigin } from "../../../errors.ts";
import type { Project } from "../../../project/project.ts";
import type { TextFile } from "../../../project/text.ts";
import { allowsRelease } from "../../../version/specifier.ts";

/** The releases that are followed, as the number after `0.`. */
const OLDEST = 18;
const NEWEST = 30;

/** The versioneer that setup.py imports. */
export interface Copy {
  /** The number after `0.`. */
  readonly release: number;
  /** Undefined when it is installed. */
  readonly vendored: TextFile | undefined;
  readonly buildFailure: Problem | undefined;
}

export function findCopy(project: Project, setupPy: TextFile): Copy {
  const { module, isInTree, table, requirement } = project.buildSystem;
  const file = project.files.tryRead(project.resolve("versioneer.py"));
  const installed = requirement("versioneer");
  // Only the legacy backend, or the project itself, puts the project's folder on the import path.
  const isFirstOnPath =
    module === undefined || module.endsWith("__legacy__") || isInTree || /\bpath\.insert\(|\bpath\[/.test(setupPy.text);
  if (file && (isFirstOnPath || !installed)) {
    const isImportable =
      isFirstOnPath || /\bsys\.path\b|\bimport\b.*\bpath\b|\bimportlib\b|\baddsitedir\b/.test(setupPy.text);
    return {
      release: vendoredRelease(file),
      vendored: file,
      buildFailure: isImportable ? undefined : cannotImport(project),
    };
  }
  const release = withOrigin(table.origin("requires"), () => newestAllowed(installed?.specifier ?? ""));
  return { release, vendored: undefined, buildFailure: installed ? undefined : cannotImport(project) };
}

function vendoredRelease(file: TextFile): number {
  const [, written = "an unknown release"] = /^# Version: (\S+)/m.exec(file.text.slice(0, 4000)) ?? [];
  // A copy made between releases counts as the earlier one, whose deciding parts it must then have.
  const release = Number(/^0\.(\d\d)(?:\+[\w.]+)?$/.exec(written)?.[1]);
  if (release >= OLDEST && release <= NEWEST) return release;
  throw new NeedsPythonError(
    `This copy of versioneer is ${quote(written)}, and only 0.${OLDEST} to 0.${NEWEST} can be followed without Python.`,
    { file: file.name },
  );
}

function newestAllowed(specifier: string): number {
  for (let release = NEWEST; release >= OLDEST; release--) {
    if (allowsRelease(specifier, { atLeast: `0.${release}`, below: `0.${release + 1}` })) return release;
  }
  throw new NeedsPythonError(`No release of versioneer from 0.${OLDEST} to 0.${NEWEST} fits ${quote(specifier)}.`);
}

function cannotImport({ buildSystem }: Project): Problem {
  return {
    message: "An isolated build cannot import versioneer: it is neither required nor on the import path.",
    remedy: 'Add "versioneer[toml]" to build-system.requires.',
    ...buildSystem.table.origin("requires"),
  };
}
