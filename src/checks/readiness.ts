import type { Problem } from "../errors.ts";
import { publicVersion } from "../version/pep440.ts";
import { isZero } from "../version/placeholder.ts";
import { untrackedCause, waitingRemedy } from "./agreement.ts";
import type { Facts } from "./facts.ts";
import { listSome } from "./finding.ts";

export function localVersion(facts: Facts): Problem | undefined {
  const { parsed } = facts;
  if (parsed?.local === undefined) return undefined;
  return {
    message: `The version has a local part, +${parsed.local}, which public indexes refuse.${untrackedCause(facts)}`,
    remedy: `Build a clean, tagged commit, or set the tool to leave the local part out and give ${publicVersion(parsed)}.`,
  };
}

export function dirty({ repository }: Facts): Problem | undefined {
  if (!repository || repository.changedFiles.length === 0) return undefined;
  return {
    message: `Tracked files differ from the commit: ${listSome(repository.changedFiles)}.`,
    remedy: "Commit or restore them, or keep the earlier step from changing them (`uv sync --locked`, for one).",
  };
}

export function fallbackVersion(facts: Facts): Problem | undefined {
  const { source, parsed, repository, isIncrement } = facts;
  const { fallback, state, origin } = source.reading;
  if (isIncrement) return undefined;
  if (!fallback) {
    const isUntaggedZero = state?.tag === undefined && parsed && isZero(parsed);
    const isLeftOver = !facts.isOverridden && facts.inactiveTools.some((tool) => tool.leavesPlaceholder);
    if (!isUntaggedZero && !isLeftOver) return undefined;
    return {
      ...origin,
      message: `${facts.version} is a placeholder.`,
      remedy: waitingRemedy(facts) ?? "Declare the real version.",
    };
  }
  const nearMisses = (repository?.tags ?? [])
    .map((tag) => tag.name)
    .filter((name) => /\d\.\d/.test(name))
    .slice(-50)
    .filter((name) => source.rules && source.rules.versionOf(name) === undefined)
    .reverse();
  if (nearMisses.length === 0) return fallback;
  const { setting, file, line, message, remedy } = fallback;
  return { setting, file, line, remedy, message: `${message} These tags nearly matched: ${listSome(nearMisses, 5)}.` };
}

export function shallowHistory({ missingHistory }: Pick<Facts, "missingHistory">): Problem | undefined {
  if (missingHistory === undefined) return undefined;
  return {
    message: `The checkout lacks history or tags, so the version may be wrong. ${missingHistory}`,
    remedy: "Set `fetch-depth: 0` on actions/checkout, or run `git fetch --unshallow --tags`.",
  };
}

export function originUnreachable({ originFailure, missingHistory }: Facts): Problem | undefined {
  // `shallow-history` gives the same cause.
  if (!originFailure || missingHistory !== undefined) return undefined;
  return {
    message: `${originFailure.message} So only the checkout's own tags were looked at.`,
    remedy: originFailure.remedy,
  };
}

export const NO_GIT_FOLDER =
  "The checkout has no .git folder: actions/checkout leaves none when git is missing or older than 2.18, as in many containers. Install git before that step.";
