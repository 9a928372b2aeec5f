import { createTag, remoteTags, type TagResult } from "../release/tagging/index.ts";
import type { GitRepository } from "../vcs/git/repository.ts";
import { compareVersions } from "../version/pep440.ts";
import { mergeTags, withTags } from "./survey.ts";
import { assess, type Verdict } from "./verdict.ts";

export interface Tagged extends Verdict {
  readonly tagOutcome?: TagResult["outcome"] | "pretended";
}

/** Creates a project's tag, once for all the projects that share it, and checks again with the tag where it now is. */
export async function tagRelease(verdict: Verdict): Promise<Tagged> {
  const { session, git, tag, repository } = verdict;
  if (!git || !tag || !repository) return verdict;
  const { name, outcome, commit } = await session.once(`tag ${git.root} ${tag.name}`, async () => {
    const name = (await otherSpelling(verdict, git)) ?? tag.name;
    return { name, ...(await createTag(git, { ...tag, name }, session.github)) };
  });
  const tags = mergeTags(repository.tags, [{ name, commit }]);
  const tagged = { ...verdict, ...withTags(verdict, { ...repository, tags }, verdict.tagFormat), tagOutcome: outcome };
  const facts = { ...verdict.facts, repository: tagged.repository, releaseTag: { name, commit } };
  return { ...tagged, ...(await assess(tagged, facts)) };
}

/** v1.0 is the release tag of 1.0.0 too. Only GitHub can tell of it when the remote's tags could not be listed. */
async function otherSpelling(verdict: Verdict, git: GitRepository): Promise<string | undefined> {
  const { session, knowsAllTags, tagFormat, target, facts } = verdict;
  const { parsed } = target;
  if (knowsAllTags || !session.github || !parsed || facts.releaseTag?.commit !== undefined) return undefined;
  const equal = await remoteTags(git, session.github, tagFormat.prefix, (name) => {
    const version = tagFormat.versionOf(name);
    return version !== undefined && compareVersions(version, parsed) === 0;
  });
  return (equal.find((tag) => tag.name === verdict.tag?.name) ?? equal[0])?.name;
}
