import { editedPullRequest, offBranch, pullRequest, superseded } from "./branches.ts";
import {
  backendMismatch,
  buildDiffers,
  buildWillFail,
  dryRun,
  ineffectiveIncrement,
  noVariable,
  sdistDiffers,
} from "./build.ts";
import type { Check } from "./check.ts";
import { declaration, inactivePlugin } from "./declaration.ts";
import { notLatest } from "./latest.ts";
import { COPY_CHECKS } from "./other-files.ts";
import { dirty, fallbackVersion, localVersion, originUnreachable, shallowHistory } from "./readiness.ts";
import {
  ambiguousTag,
  devVersion,
  incrementSkipped,
  localTag,
  siblingTag,
  tagConflict,
  taggedElsewhere,
  tagMismatch,
  untagged,
} from "./tags.ts";
import { UPLOAD_CHECKS } from "./upload.ts";

/** Every built-in finding. Within a level, they are reported in this order. */
export const CHECKS: Readonly<Record<string, Check>> = {
  declaration: { level: "error", run: declaration },
  "tag-mismatch": { level: "error", run: tagMismatch },
  "backend-mismatch": { level: "error", run: backendMismatch },
  "tag-conflict": { level: "error", run: tagConflict },
  "ineffective-increment": { level: "error", run: ineffectiveIncrement },
  untagged: { level: "blocker", run: untagged },
  "tagged-elsewhere": { level: "blocker", run: taggedElsewhere },
  "sibling-tag": { level: "blocker", run: siblingTag },
  "local-tag": { level: "blocker", annotate: true, run: localTag },
  "local-version": { level: "blocker", run: localVersion },
  dirty: { level: "blocker", run: dirty },
  "fallback-version": { level: "blocker", run: fallbackVersion },
  "shallow-history": { level: "blocker", annotate: true, run: shallowHistory },
  "ambiguous-tag": { level: "blocker", annotate: true, run: ambiguousTag },
  "build-will-fail": { level: "blocker", annotate: true, run: buildWillFail },
  "build-differs": { level: "blocker", run: buildDiffers },
  "pull-request": { level: "blocker", run: pullRequest },
  "off-branch": { level: "blocker", run: offBranch },
  superseded: { level: "blocker", run: superseded },
  ...UPLOAD_CHECKS,
  "dry-run": { level: "blocker", run: dryRun },
  "inactive-plugin": { level: "warning", run: inactivePlugin },
  ...COPY_CHECKS,
  "not-latest": { level: "warning", run: notLatest },
  "sdist-differs": { level: "warning", run: sdistDiffers },
  "dev-version": { level: "warning", run: devVersion },
  "increment-skipped": { level: "warning", run: incrementSkipped },
  "origin-unreachable": { level: "warning", run: originUnreachable },
  "edited-pull-request": { level: "warning", run: editedPullRequest },
  "foreign-changelog": { level: "warning", run: ({ changelogProblem }) => changelogProblem },
  "no-variable": { level: "warning", run: noVariable },
};
