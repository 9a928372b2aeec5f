import path from "node:path";
import { type Problem, quote } from "../errors.ts";
import { placeInRelease } from "../release/distributions/file-name.ts";
import { waitingRemedy } from "./agreement.ts";
import type { Check } from "./check.ts";
import { distMismatch } from "./dist.ts";
import type { Facts } from "./facts.ts";
import { listSome } from "./finding.ts";
import { pypiWillRefuse } from "./pypi.ts";
import type { IndexListing } from "./upload-facts.ts";

/** The status markers of PEP 792 that bar uploads, and the way past each. */
const CLOSED = new Map([
  ["archived", "Unarchive the project in its settings on the index."],
  ["quarantined", "Ask the index's administrators to lift the quarantine."],
]);

function projectName({ name, distributions }: Facts): string | undefined {
  return name ?? distributions?.files[0]?.metadataName;
}

function serverName({ url, answeredBy }: IndexListing): string {
  return answeredBy === undefined ? url : `${answeredBy}, which answered for ${url},`;
}

/** The files in `dist` that an upload did not get to; none unless it got to others. A yanked release is not to be finished. */
function filesLeft({ index, distributions }: Facts): string[] {
  if (!index || index.yanked || !distributions) return [];
  const taken = new Set(index.files.map(placeInRelease));
  const names = distributions.files.map(({ file }) => path.posix.basename(file));
  const left = names.filter((name) => !taken.has(placeInRelease(name)));
  return left.length < names.length ? left : [];
}

export function alreadyPublished(facts: Facts): Problem | undefined {
  const { index, version } = facts;
  if (!index?.published || filesLeft(facts).length > 0) return undefined;
  return {
    message: `${serverName(index)} already has ${projectName(facts)} ${version}${index.yanked ? ", yanked" : ""}.`,
    remedy: waitingRemedy(facts) ?? "Raise the version: an index never takes the same one twice.",
  };
}

export function partlyPublished(facts: Facts): Problem | undefined {
  const left = filesLeft(facts);
  if (!facts.index || left.length === 0) return undefined;
  return {
    message: `${serverName(facts.index)} has only part of ${projectName(facts)} ${facts.version}. It lacks ${listSome(left)}.`,
    remedy: "Upload with a command that skips the files that are there, such as `uv publish --check-url`.",
  };
}

export function indexClosed(facts: Facts): Problem | undefined {
  const { index } = facts;
  if (!index?.status) return undefined;
  const { marker, reason } = index.status;
  const remedy = CLOSED.get(marker);
  if (remedy === undefined) return undefined;
  const why = reason === undefined ? "" : ` The reason given is ${quote(reason)}.`;
  return {
    message: `${serverName(index)} has ${projectName(facts)} as ${marker}, and takes no uploads for it.${why}`,
    remedy,
  };
}

export function indexRedirect(facts: Facts): Problem | undefined {
  const { index } = facts;
  if (index?.answeredBy === undefined) return undefined;
  return {
    setting: "index-url",
    message: `${index.url} redirected to ${index.answeredBy}, so the answer may be about someone else's ${projectName(facts)}.`,
    remedy: "Give the URL of the index that you upload to, and turn off its fallback to other indexes.",
  };
}

export function incompleteCheckout({ missingContent: { submodules, pointers } }: Facts): Problem[] {
  const problems: Problem[] = [];
  if (submodules.length > 0) {
    problems.push({
      message: `The package needs submodules that are not checked out: ${listSome(submodules)}.`,
      remedy: "Set `submodules: recursive` on actions/checkout in the job that builds.",
    });
  }
  if (pointers.length > 0) {
    problems.push({
      message: `The package has Git LFS pointers in place of these files: ${listSome(pointers)}.`,
      remedy: "Set `lfs: true` on actions/checkout in the job that builds.",
    });
  }
  return problems;
}

export const UPLOAD_CHECKS = {
  "dist-mismatch": { level: "error", run: distMismatch },
  "already-published": { level: "blocker", run: alreadyPublished },
  "index-closed": { level: "blocker", annotate: true, run: indexClosed },
  "partly-published": { level: "warning", run: partlyPublished },
  "index-redirect": { level: "warning", run: indexRedirect },
  "pypi-will-refuse": { level: "warning", run: pypiWillRefuse },
  "incomplete-checkout": { level: "warning", run: incompleteCheckout },
} satisfies Record<string, Check>;
