import type { Report } from "../flow/report/shape.ts";

export type ShortReport = Record<"name" | "path" | "version" | "nextVersion" | "tag" | "source" | "blockers", string> &
  Record<"publishable" | "tagCreated" | "isPrerelease", boolean>;

/** A flat entry with every key present, as a job matrix needs. */
export function shortReport(report: Report): ShortReport {
  const { name = "", path, version = "", nextVersion = "", tag = "", source = "", isPrerelease = false } = report;
  const { publishable, tagCreated, blockers } = report;
  return {
    name,
    path,
    version,
    nextVersion,
    tag,
    source,
    isPrerelease,
    publishable,
    tagCreated,
    blockers: blockers.join(","),
  };
}

export interface Overview {
  /** Whether every project is. */
  readonly publishable: boolean;
  readonly blockers: readonly string[];
  readonly tagCreated: boolean;
  readonly failed: boolean;
  readonly projects: readonly Report[];
}

export function overview(projects: readonly Report[]): Overview {
  return {
    publishable: projects.every((report) => report.publishable),
    blockers: [...new Set(projects.flatMap((report) => report.blockers))],
    tagCreated: projects.some((report) => report.tagCreated),
    failed: projects.some((report) => report.failed),
    projects,
  };
}
