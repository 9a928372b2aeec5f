import { NeedsPythonError, quote } from "../../../errors.ts";
import type { MercurialRepository } from "../../../vcs/mercurial.ts";

/** The nearest tag in which a Python regex finds a match; those of one commit are joined by colons. */
export async function latestTag(hg: MercurialRepository, pattern: string): Promise<string | undefined> {
  if (/['\0]/.test(pattern)) {
    throw new NeedsPythonError(`The pattern ${quote(pattern)} would not stay inside its quotes in Mercurial.`);
  }
  const names = await hg.log(".", `{latesttag(r're:${pattern}')}`);
  return names === "" || names === "null" ? undefined : names;
}

export function tagRevision(tag: string): string {
  return `tag('literal:${tag.replace(/['\\]/g, "\\$&")}')`;
}

/** The commits on this branch after a tag, or from the start, without those that only record tags. */
export async function editsSince(hg: MercurialRepository, tag: string | undefined): Promise<number> {
  const start = tag === undefined ? "null" : tagRevision(tag);
  const isEdit = String.raw`(merge() or file('re:^(?!\.hgtags).*$'))`;
  return (await hg.log(`branch(.) and ${start}::. and not ${start} and ${isEdit}`, ".")).length;
}
