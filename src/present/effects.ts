import { listSome } from "../checks/finding.ts";
import type { Effects, Report } from "../flow/report/shape.ts";

export interface EffectLine {
  readonly text: string;
  readonly status: "done" | "pretended" | "not done";
  /** The page of what was made. */
  readonly url?: string | undefined;
}

/** The plan as sentences, in order: each change that was made, that a dry run would make, or that was held back. */
export function effectLines(report: Report): EffectLine[] {
  const {
    dryRun,
    fetched,
    commit,
    tag,
    isTagLocal,
    written,
    release,
    pullRequest,
    exported,
    notDone = [],
  } = report.effects;
  const line = (did: string, would: string, rest: string, url?: string): EffectLine =>
    dryRun ? { text: `Would ${would} ${rest}`, status: "pretended" } : { text: `${did} ${rest}`, status: "done", url };
  const page = (isLocal: boolean | undefined, path: string): string | undefined =>
    report.repositoryUrl && !isLocal ? `${report.repositoryUrl}/${path}` : undefined;
  const where = (isLocal: boolean | undefined): string =>
    isLocal && report.repositoryUrl ? ", in the checkout only" : "";
  const lines: (EffectLine | false | undefined)[] = [
    fetched && { text: "Fetched the history that the shallow checkout lacked.", status: "done" },
    commit &&
      line(
        "Committed",
        "commit",
        `${listSome(commit.files) || "the release"} to ${commit.branch}${where(commit.isLocal)}.`,
        page(commit.isLocal, `commit/${report.releaseCommit}`),
      ),
    tag !== undefined &&
      line(
        "Created",
        "create",
        `the tag ${tag}${where(isTagLocal)}.`,
        page(isTagLocal, `tree/${tag.split("/").map(encodeURIComponent).join("/")}`),
      ),
    ...written.map((file) => line("Wrote", "write", `${file}.`)),
    release &&
      line(
        RELEASE_VERBS[release.outcome],
        "create",
        `the ${release.isDraft ? "draft " : ""}release of ${release.tag}.`,
        report.releaseUrl,
      ),
    pullRequest &&
      pullRequest.outcome !== "absent" &&
      line(
        PULL_REQUEST_VERBS[pullRequest.outcome],
        pullRequest.title ? "open or update" : "close",
        pullRequestName(pullRequest, dryRun),
        report.pullRequestUrl,
      ),
    ...Object.entries(exported).map(([name, value]) => line("Exported", "export", `${name}=${value}`)),
    ...notDone.map((action): EffectLine => ({ text: `Did not ${action}.`, status: "not done" })),
  ];
  return lines.filter((each) => !!each);
}

const RELEASE_VERBS = { created: "Created", completed: "Completed", existed: "Found" } as const;
const PULL_REQUEST_VERBS = {
  opened: "Opened",
  updated: "Updated",
  unchanged: "Kept",
  edited: "Left",
  closed: "Closed",
} as const;

function pullRequestName({ title, outcome }: NonNullable<Effects["pullRequest"]>, dryRun: boolean): string {
  if (outcome === "edited") return "the release pull request as it is.";
  if (title !== undefined) return `the pull request "${title}".`;
  return `${dryRun ? "any" : "the"} release pull request, since there is nothing to propose.`;
}
