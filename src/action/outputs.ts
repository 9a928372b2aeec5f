import type { Report } from "../flow/report/shape.ts";
import { overview, shortReport } from "../present/overview.ts";
import { inertJson } from "../present/text.ts";

/** Each of these outputs is the report's field of the same name. */
const FIELDS = {
  version: "version",
  "raw-version": "rawVersion",
  "public-version": "publicVersion",
  "base-version": "baseVersion",
  major: "major",
  minor: "minor",
  patch: "patch",
  "is-prerelease": "isPrerelease",
  semver: "semver",
  "docker-tag": "dockerTag",
  confidence: "confidence",
  name: "name",
  source: "source",
  commit: "commit",
  distance: "distance",
  dirty: "dirty",
  "previous-tag": "previousTag",
  "next-version": "nextVersion",
  tag: "tag",
  "is-latest": "isLatest",
  published: "published",
} as const satisfies Record<string, keyof Report>;

/** These exist only for the projects that are being released, so the others need not agree. */
const MADE = {
  "release-notes": "releaseNotes",
  "release-commit": "releaseCommit",
  "release-url": "releaseUrl",
  "pull-request-url": "pullRequestUrl",
} as const satisfies Record<string, keyof Report>;

const MAX_NOTES_LENGTH = 100_000;

/** With several projects, a field is set only when all of them agree on it. */
export function outputsOf(reports: readonly Report[], isSeveral: boolean): Record<string, string> {
  const shared = Object.entries(FIELDS).map(([output, field]) => {
    const [value = "", ...others] = new Set(reports.map((report) => String(report[field] ?? "")));
    return [output, others.length === 0 ? value : ""];
  });
  // The log has the backend's output, and a job's outputs may hold only 1 MB.
  const whole = overview(
    reports.map((report) => ({
      ...report,
      backendOutput: undefined,
      releaseNotes: report.releaseNotes?.slice(0, MAX_NOTES_LENGTH / reports.length),
    })),
  );
  const short = reports.map(shortReport);
  const made = Object.entries(MADE).map(([output, field]) => {
    const [value = "", ...others] = new Set(reports.flatMap((report) => report[field] || []));
    return [output, others.length === 0 ? value.slice(0, MAX_NOTES_LENGTH) : ""];
  });
  return {
    ...Object.fromEntries([...shared, ...made]),
    "tag-created": String(whole.tagCreated),
    publishable: String(whole.publishable),
    blockers: whole.blockers.join(","),
    json: inertJson(isSeveral ? whole : whole.projects[0]),
    projects: inertJson(short),
    "publishable-files": (whole.failed ? [] : reports.flatMap((report) => (report.publishable && report.files) || []))
      .filter((file) => !/[\r\n]/.test(file))
      .join("\n"),
    "publishable-projects": inertJson(whole.failed ? [] : short.filter((report) => report.publishable)),
  };
}
