import path from "node:path";
import { ConfigurationError, NoVcsError, quote, RemoteError } from "../../errors.ts";
import type { NewCommit } from "../../forge/commits.ts";
import { isInside, slashPath } from "../../project/checkout.ts";
import { type ReleasedProject, releaseMessage, releaseTitle } from "../../release/release-commit.ts";
import { changedEdits } from "../../release/write.ts";
import { isHeadFromOrigin, readHead } from "../../vcs/git/ancestry.ts";
import type { GitRepository } from "../../vcs/git/repository.ts";
import type { Session } from "../session.ts";
import type { Commit, PullRequest } from "./actions.ts";
import { cutNotes, type Draft, folderOf, joinNotes } from "./draft.ts";
import { versionOfReleaseCommit } from "./pending.ts";

const BRANCH_START = "pyver/release/";
const MAX_BODY_LENGTH = 60_000;

/** The one commit for all the projects whose files change. */
export async function planCommit(session: Session, drafts: readonly Draft[]): Promise<Commit[]> {
  const { createCommit, createPullRequest } = session.options;
  if (!createCommit || createPullRequest) return [];
  const raised = drafts.filter(({ project }) => project.versions.needsCommit);
  const isPublic = createCommit === true && session.server !== undefined;
  if (raised.every(({ edits }) => edits.length === 0)) return isPublic ? pushOfLocalCommit(drafts) : [];
  const place = await placeOf(raised, "create-commit", isPublic);
  if (!place) return [];
  const { git, branch, head } = place;
  return [
    {
      kind: "commit",
      folders: raised.map(folderOf),
      git,
      branch,
      isPublic,
      parent: head,
      content: contentOf(git, raised),
    },
  ];
}

/** The one pull request for all the projects that have a release ahead; with none, it is closed. */
export async function planPullRequest(session: Session, drafts: readonly Draft[]): Promise<PullRequest[]> {
  const [first] = drafts;
  if (!session.options.createPullRequest || !first) return [];
  const raised = drafts.filter(({ project }) => project.versions.needsCommit);
  const { placement, git, repository, branches } = first.project.inspection;
  if (raised.length === 0) {
    // A run for a tag, or for a commit that is no longer the newest, cannot know what the branch has to release.
    const isNewest = git && placement.branch !== undefined && branches?.get(placement.branch) === repository?.head;
    if (!isNewest || drafts.every(({ project }) => project.loaded.settings.increment === undefined)) return [];
    const names = branchesOf(session, git, placement.branch);
    return [{ kind: "pull-request", folders: drafts.map(folderOf), git, ...names, proposal: undefined }];
  }
  refuseEmptyProposal(raised);
  const place = await placeOf(raised, "create-pull-request", session.server !== undefined);
  if (!place) return [];
  const body = `Merging this pull request releases the following. It is updated on each push to \`${place.branch.replaceAll("`", "'")}\`, until you add commits of your own.\n\n${joinNotes(raised, true)}`;
  const proposal = {
    commit: { parent: place.head, ...contentOf(place.git, raised) },
    title: releaseTitle(raised.map(released)),
    body: cutNotes(body, MAX_BODY_LENGTH),
  };
  return [
    {
      kind: "pull-request",
      folders: raised.map(folderOf),
      git: place.git,
      ...branchesOf(session, place.git, place.branch),
      proposal,
    },
  ];
}

/** Jobs that release different folders each get a pull request of their own. */
function branchesOf({ cwd, options }: Session, git: GitRepository, base: string): { branch: string; base: string } {
  const given = path.resolve(cwd, (options.path ?? ".").replace(/(pyproject\.toml|setup\.(py|cfg))$/, ""));
  const folder = isInside(git.root, given) ? path.relative(git.root, given).replace(/[^\w-]+/g, "-") : "";
  return { base, branch: BRANCH_START + base + (folder && `--${folder}`) };
}

function refuseEmptyProposal(raised: readonly Draft[]): void {
  const carriesVersion = ({ project, changelogProblem }: Draft): boolean =>
    !project.inspection.source.rules || (project.loaded.settings.changelog !== undefined && !changelogProblem);
  const bare = raised.find(
    (draft) =>
      !carriesVersion(draft) && !raised.some((other) => other.tag?.name === draft.tag?.name && carriesVersion(other)),
  );
  if (!bare) return;
  throw new ConfigurationError(
    `${bare.project.inspection.source.tool} takes the version from tags, so the pull request needs a changelog to carry it.`,
    "Set `changelog` to a file such as CHANGELOG.md, which is created if it is missing.",
    { setting: "create-pull-request" },
  );
}

/** Where the commit goes. Undefined in a pull request's run, which has no branch and which the gate stops anyway. */
async function placeOf(
  raised: readonly Draft[],
  setting: string,
  isPublic: boolean,
): Promise<{ git: GitRepository; branch: string; head: string } | undefined> {
  const { git, repository, placement, branches } = raised[0]?.project.inspection ?? {};
  if (!git || !repository || raised.some(({ project }) => project.inspection.git !== git)) {
    throw new NoVcsError(
      "One release commit needs all its projects in one Git repository.",
      "Run actions/checkout first, and release a submodule in a job of its own.",
      { setting },
    );
  }
  if (!isPublic) return { git, branch: placement?.branch ?? "HEAD", head: repository.head };
  if (placement?.branch === undefined) {
    if (placement?.isUnmerged) return undefined;
    throw new ConfigurationError(
      "This run is not for a branch, so there is none to commit to.",
      "Start it by a push to a branch, or name one in checkout's `ref`.",
      { setting },
    );
  }
  if (!branches) {
    throw new RemoteError(
      "The branches of origin could not be listed.",
      "Check the remote named origin, and run the job again.",
      { setting },
    );
  }
  if (!branches.has(placement.branch)) {
    throw new ConfigurationError(
      `Origin has no branch ${quote(placement.branch)} to commit to.`,
      "Name one of its branches in checkout's `ref`.",
      { setting },
    );
  }
  if (branches.get(placement.branch) !== repository.head && !(await isHeadFromOrigin(git))) {
    throw new ConfigurationError(
      `HEAD is a commit that origin's branch ${quote(placement.branch)} does not have.`,
      "Push what the earlier step committed first.",
      { setting },
    );
  }
  return { git, branch: placement.branch, head: repository.head };
}

/** After `create-commit: local` in an earlier step, that very commit is the one to publish. */
async function pushOfLocalCommit(drafts: readonly Draft[]): Promise<Commit[]> {
  const committed: Draft[] = [];
  for (const draft of drafts) if ((await versionOfReleaseCommit(draft.project)) !== undefined) committed.push(draft);
  const { git, repository, placement, branches } = committed[0]?.project.inspection ?? {};
  const branch = placement?.branch;
  if (!git || branch === undefined || branches?.get(branch) === repository?.head || (await isHeadFromOrigin(git)))
    return [];
  const [parent = ""] = (await readHead(git)).parents;
  return [
    { kind: "commit", folders: committed.map(folderOf), git, branch, isPublic: true, parent, content: undefined },
  ];
}

function contentOf(git: GitRepository, raised: readonly Draft[]): Omit<NewCommit, "parent"> {
  const files = raised[0]?.project.loaded.project.files;
  const edits = files
    ? changedEdits(
        files,
        raised.flatMap((draft) => draft.edits),
      )
    : [];
  const nameOf = (file: string): string => slashPath(git.root, file);
  return {
    message: releaseMessage(raised.map(released)),
    files: new Map(edits.map((edit) => [nameOf(edit.path), edit.bytes])),
  };
}

function released({ project: { loaded, inspection, versions } }: Draft): ReleasedProject {
  return {
    name: inspection.name,
    version: versions.release.spelling,
    folder: loaded.project.files.nameOf(loaded.project.folder),
  };
}
