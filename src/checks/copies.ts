import type { Problem } from "../errors.ts";
import { tryParseVersion } from "../version/pep440.ts";
import { disagreement } from "./agreement.ts";
import type { Check } from "./check.ts";
import type { Copy } from "./copy-facts.ts";
import type { Facts } from "./facts.ts";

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
  // 0.0.0 and "unknown" are placeholders that a build or an import replaces.
  const isReal = ({ version }: Copy): boolean => !!tryParseVersion(version)?.release.some((number) => number !== 0n);
  return disagreeing(facts, facts.otherCopies.filter(isReal), ({ origin }) =>
    origin.file?.endsWith("uv.lock")
      ? "Run `uv lock` and commit the result."
      : "Update it, or have it read `importlib.metadata.version()`.",
  );
}

export function trackedVersionFile({ trackedGeneratedFiles }: Facts): Problem[] {
  return trackedGeneratedFiles.map((file) => ({
    file,
    message: "A build rewrites this committed file, so the next build sees a dirty tree.",
    remedy: "Remove it with `git rm --cached`, and add it to .gitignore.",
  }));
}

export const COPY_CHECKS = {
  "file-mismatch": { level: "error", run: fileMismatch },
  "stale-version": { level: "warning", run: staleVersion },
  "tracked-version-file": { level: "warning", run: trackedVersionFile },
} satisfies Record<string, Check>;
