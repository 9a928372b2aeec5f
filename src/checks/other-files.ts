import { type Problem, quote } from "../errors.ts";
import { isPythonFile } from "../project/package-modules.ts";
import { isPlaceholder } from "../version/placeholder.ts";
import { disagreement } from "./agreement.ts";
import type { Check } from "./check.ts";
import type { Facts } from "./facts.ts";
import type { Copy } from "./other-file-facts.ts";

function disagreeing(facts: Facts, copies: readonly Copy[], remedy: (copy: Copy) => string): Problem[] {
  const isUncommitted = ({ origin }: Copy): boolean => !!facts.repository?.changedFiles.includes(origin.file ?? "");
  return copies.flatMap((copy) => {
    const how = disagreement(facts, copy.version, isUncommitted(copy));
    return how ? { ...copy.origin, message: `The file has ${copy.version}, ${how}.`, remedy: remedy(copy) } : [];
  });
}

export function fileMismatch(facts: Facts): Problem[] {
  return disagreeing(facts, facts.matchFiles, () => "Update the file, by hand or with `write: true`.");
}

export function staleVersion(facts: Facts): Problem[] {
  const copies = facts.otherCopies.filter(({ version }) => !isPlaceholder(version));
  return disagreeing(facts, copies, ({ origin: { file = "" } }) => {
    if (file.endsWith("uv.lock")) return "Run `uv lock` and commit the result.";
    if (file.endsWith("Cargo.lock")) return "Run `cargo update --workspace` and commit the result.";
    if (isPythonFile(file)) return "Update it, or have it read `importlib.metadata.version()`.";
    return "Update it, or narrow the pattern in `match-files` so that it skips this line.";
  });
}

export function stalePin({ stalePins }: Facts): Problem[] {
  return stalePins.map(({ name, specifier, version, origin }) => ({
    ...origin,
    message: `The requirement ${quote(name + specifier)} excludes ${version}, the version of ${name} in this repository.`,
    remedy:
      "Change the requirement so that it allows that version, update the lock file, and release that project too.",
  }));
}

export function importWillFail({ brokenImports, version }: Facts): Problem[] {
  return brokenImports.map((origin) => ({
    ...origin,
    message: `With the version ${version}, this line raises an exception when the module is imported.`,
    remedy: "Change the code so that it takes such versions, for instance with `packaging.version.Version`.",
  }));
}

export function uncommittedVersion({ missingFromSdist, version }: Facts): Problem[] {
  return missingFromSdist.map((file) => ({
    file,
    message: `The backend's sdist holds only what is committed, so this file will not have ${version} in it.`,
    remedy: "Commit the change before building an sdist, as `create-commit` does.",
  }));
}

export function trackedVersionFile({ trackedGeneratedFiles }: Facts): Problem[] {
  return trackedGeneratedFiles.map((file) => ({
    file,
    message: "A build rewrites this committed file, which leaves the tree dirty.",
    remedy: "Remove it with `git rm --cached`, and add it to .gitignore.",
  }));
}

export const COPY_CHECKS = {
  "file-mismatch": { level: "error", run: fileMismatch },
  "stale-version": { level: "warning", run: staleVersion },
  "stale-pin": { level: "warning", run: stalePin },
  "import-will-fail": { level: "warning", run: importWillFail },
  "uncommitted-version": { level: "warning", run: uncommittedVersion },
  "tracked-version-file": { level: "warning", run: trackedVersionFile },
} satisfies Record<string, Check>;
