import { backendMismatch, buildDiffers, buildWillFail, dryRun, noVariable, sdistDiffers } from "./build.ts";
import type { Check } from "./check.ts";
import { COPY_CHECKS } from "./copies.ts";
import { declaration, inactivePlugin } from "./declaration.ts";
import { dirty, fallbackVersion, localVersion, pullRequest, shallowHistory } from "./readiness.ts";
import { ambiguousTag, notLatest, siblingTag, tagConflict, taggedElsewhere, tagMismatch, untagged } from "./tags.ts";
import { UPLOAD_CHECKS } from "./upload.ts";

/** Every built-in finding. Within a level, they are reported in this order. */
export const CHECKS: Readonly<Record<string, Check>> = {
  declaration: { level: "error", run: declaration },
  "tag-mismatch": { level: "error", run: tagMismatch },
  "backend-mismatch": { level: "error", run: backendMismatch },
  "tag-conflict": { level: "error", run: tagConflict },
  untagged: { level: "blocker", run: untagged },
  "tagged-elsewhere": { level: "blocker", run: taggedElsewhere },
  "sibling-tag": { level: "blocker", run: siblingTag },
  "local-version": { level: "blocker", run: localVersion },
  dirty: { level: "blocker", run: dirty },
  "fallback-version": { level: "blocker", run: fallbackVersion },
  "shallow-history": { level: "blocker", annotate: true, run: shallowHistory },
  "ambiguous-tag": { level: "blocker", annotate: true, run: ambiguousTag },
  "build-will-fail": { level: "blocker", annotate: true, run: buildWillFail },
  "build-differs": { level: "blocker", run: buildDiffers },
  "pull-request": { level: "blocker", run: pullRequest },
  ...UPLOAD_CHECKS,
  "dry-run": { level: "blocker", run: dryRun },
  "inactive-plugin": { level: "warning", run: inactivePlugin },
  ...COPY_CHECKS,
  "not-latest": { level: "warning", run: notLatest },
  "sdist-differs": { level: "warning", run: sdistDiffers },
  "no-variable": { level: "warning", run: noVariable },
};
