import { NoVcsError } from "../../../../errors.ts";
import { findRoot } from "../../../../vcs/repositories.ts";
import { VCS_KINDS } from "../settings.ts";
import { describeGitArchive, describeMercurialArchive } from "./archival.ts";
import { describeGit } from "./git.ts";
import type { Description, Query } from "./query.ts";

/** An archive's record outranks any repository, and Git outranks a nearer repository of another kind. */
export async function describeHistory(query: Query): Promise<Description> {
  const { project, repositories } = query.context;
  const { vcs, table } = query.settings;
  const kinds = VCS_KINDS.filter((kind) => vcs === undefined || kind === vcs);
  const archived =
    (kinds.includes("git") && describeGitArchive(query)) ||
    (kinds.includes("mercurial") && describeMercurialArchive(query));
  if (archived) return archived;
  const kind = kinds.find((each) => findRoot(project.folder, each));
  const git = kind === "git" ? repositories.git(project.folder) : undefined;
  if (git) return describeGit(git, query);
  const described = kind && kind !== "git" && (await (await import("./other-vcs.ts")).describeOther(kind, query));
  if (described) return described;
  throw new NoVcsError(
    `The project is not in a ${vcs === undefined ? "" : `${vcs} `}repository.`,
    "Check it out with its history (actions/checkout needs git installed for that), or set `fallback-version`.",
    table.origin("vcs"),
  );
}
