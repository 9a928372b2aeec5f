import { NeedsPythonError, quote, VcsError } from "../../../errors.ts";
import type { MercurialRepository } from "../../../vcs/mercurial.ts";
import { editsSince, latestTag, tagRevision } from "../../shared/history/mercurial-tags.ts";
import type { History } from "./history.ts";
import { requireRelease } from "./release.ts";
import type { Settings } from "./settings.ts";
import type { TagReader } from "./tags.ts";

const NOT_TAGS = ["tip", "qbase", "qtip", "qparent"];
const PLAIN_NAME = /^[\w./@-]*$/;

export async function mercurialHistory(settings: Settings, tags: TagReader, hg: MercurialRepository): Promise<History> {
  requireRelease(settings.release, 10, "A Mercurial repository", settings.table.origin());
  const pattern = tagPattern(tags);
  const [head, changed, own, latest] = await Promise.all([
    hg.head(),
    hg.changedFiles(),
    hg.log(".", "{tags}"),
    latestTag(hg, pattern),
  ]);
  if (!head) throw new VcsError("The Mercurial repository has no commit.", "Commit the project, and tag it.");
  const dirty = changed.length > 0;
  const state = { commit: head.commit, branch: head.branch, dirty };
  const isVersion = (tag: string): boolean =>
    tags.tryVersion(tag) !== undefined && (!tags.isStrict || new RegExp(pattern).test(tag));
  const exact = own.split(" ").find((tag) => !NOT_TAGS.includes(tag) && isVersion(tag));
  if (exact !== undefined) return { ...state, tag: exact, distance: 0, node: undefined };

  // Mercurial joins the tags of one commit with colons, in order.
  const tag = latest?.split(":").at(-1);
  if (tag !== undefined && !PLAIN_NAME.test(tag)) {
    throw new NeedsPythonError(`setuptools-scm hands the tag ${quote(tag)} to Mercurial as an expression.`);
  }
  const [span, edits] = await Promise.all([
    hg.log(`${tag === undefined ? "" : tagRevision(tag)}::.`, "."),
    tag === undefined || tag === "0.0" ? 1 : editsSince(hg, tag),
  ]);
  const isUsable = tag !== undefined && tags.tryVersion(tag) !== undefined;
  const start = isUsable ? { tag } : { tag: undefined, base: "0.0" };
  // The commit that only records a tag counts as the tagged one.
  if (edits === 0 && !dirty) return { ...state, ...start, distance: 0, node: undefined };
  const { date, offsetMinutes } = head.committedAt;
  return {
    ...state,
    ...start,
    distance: span.length - (isUsable ? 1 : 0),
    node: `h${head.commit}`,
    nodeDate: new Date(date.getTime() + offsetMinutes * 60_000),
    isDatedByFiles: dirty,
  };
}

function tagPattern({ prefix, isStrict }: TagReader): string {
  if (!PLAIN_NAME.test(prefix)) {
    throw new NeedsPythonError(`The tag prefix ${quote(prefix)} is not plain enough to hand to Mercurial.`);
  }
  return `${prefix.replaceAll(".", "\\.")}\\d+${isStrict ? "\\.\\d+" : ""}`;
}
