import type { Finding } from "../checks/finding.ts";
import type { Report } from "../flow/report/shape.ts";

/** How a project's run went. `pretended` is a dry run that would release, and `idle` has nothing to release. */
export type Outcome = "failed" | "publishable" | "proposed" | "pretended" | "idle" | "blocked";

/** These only say that the commit is not a release. */
const NOT_TAGGED = ["untagged", "tagged-elsewhere"];
const BETWEEN_RELEASES = [...NOT_TAGGED, "local-version", "already-published"];

/** A run that did all that it was asked to should not look like one that was stopped. */
export function outcomeOf(report: Report): Outcome {
  const { failed, publishable, blockers, effects, increment, nextVersion, distance = 0 } = report;
  if (failed) return "failed";
  if (publishable) return "publishable";
  if (effects.notDone?.length) return "blocked";
  if (effects.pullRequest?.title !== undefined && effects.pullRequest.outcome !== "edited")
    return effects.dryRun ? "pretended" : "proposed";
  const hasOnly = (ids: readonly string[]): boolean => blockers.every((id) => ids.includes(id));
  if (effects.dryRun && (effects.tag !== undefined || effects.commit) && hasOnly(["untagged", "dry-run"]))
    return "pretended";
  const isPastRelease = distance > 0 || blockers.includes("tagged-elsewhere");
  const isIdle = increment !== undefined && nextVersion === undefined && isPastRelease && hasOnly(BETWEEN_RELEASES);
  return isIdle ? "idle" : "blocked";
}

/** The blockers that ask nothing of the reader, and would only hide what does. */
export function expectedBlockers(report: Report): Finding[] {
  const blockers = report.findings.filter(({ level }) => level === "blocker");
  const outcome = outcomeOf(report);
  if (outcome !== "failed" && outcome !== "blocked") return blockers;
  const isHeldBack = !!report.effects.notDone?.length && report.blockers.some((id) => !NOT_TAGGED.includes(id));
  return isHeldBack ? blockers.filter(({ id }) => NOT_TAGGED.includes(id)) : [];
}
