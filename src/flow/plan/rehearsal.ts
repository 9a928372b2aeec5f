import { withRehearsedTags } from "../../vcs/git/rehearsal.ts";
import type { Repositories } from "../../vcs/repositories.ts";
import type { Inspected } from "../inspect/inspection.ts";
import type { Session } from "../session.ts";
import type { Tag } from "./actions.ts";

type Work<T> = (standIns?: Repositories) => Promise<T>;

/** Runs `work` on stand-ins for the repositories that have the tags; with undefined when no tag could change an answer. */
export function rehearse<T>(
  session: Session,
  projects: readonly Inspected[],
  tags: readonly Tag[],
  work: Work<T>,
): Promise<T> {
  const readsTags = projects.some(({ inspection }) => inspection.source.rules ?? inspection.build.rules);
  return readsTags ? withTags(session, tags, work) : work();
}

/** One repository at a time, each inside the one before. */
async function withTags<T>(session: Session, tags: readonly Tag[], work: Work<T>): Promise<T> {
  const git = tags[0]?.git;
  if (!git) return work();
  const existing = new Set((await git.tags()).map((tag) => tag.name));
  const added = tags
    .filter((tag) => tag.git === git && !existing.has(tag.name))
    .map(({ name, message }) => ({ name, annotated: message !== undefined }));
  const others = tags.filter((tag) => tag.git !== git);
  if (added.length === 0) return withTags(session, others, work);
  return withRehearsedTags(git, added, (standIn) =>
    withTags(session, others, (rest) => work((rest ?? session.repositories).replacing(standIn))),
  );
}
