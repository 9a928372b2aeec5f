import { attempt, PyverError } from "../../errors.ts";
import { isInside } from "../../project/checkout.ts";
import { findRoot } from "../../vcs/repositories.ts";
import { mergeTags } from "../../vcs/repository.ts";
import { askOrigin, branchOfRun, mayAskOrigin, type Origin, otherRepository } from "../ask-origin.ts";
import { askSource } from "../ask-source.ts";
import type { Loaded } from "../load/index.ts";
import { checkSafeOutput } from "../safe-output.ts";
import type { Session } from "../session.ts";
import type { Inspection } from "./inspection.ts";
import { type RepositoryState, withTagFormat } from "./tags.ts";

/** What the sources and the repository say of the checkout as it is, with origin's tags beside its own. */
export async function inspectCheckout(session: Session, loaded: Loaded, isFetched = false): Promise<Inspection> {
  const { project, settings, chosen, own } = loaded;
  const { run, workspace } = session;
  const git = session.repositories.git(project.folder);
  const asksOrigin = git && (mayAskOrigin(session) || settings.releaseBranches.length > 0);
  const [heard, checkedOut, source, ownAnswer] = await Promise.all([
    asksOrigin ? askOrigin(session, git) : undefined,
    attempt(() => readRepository(session, project.folder)),
    askSource(session, loaded, chosen),
    chosen === own ? undefined : askSource(session, loaded, own),
  ]);
  const build = ownAnswer ?? source;
  const name = project.name ?? build.reading?.name;
  const nameOrigin = project.name === undefined ? build.reading?.origin : project.pyproject.origin("project", "name");
  checkSafeOutput(name ?? "", { file: nameOrigin?.file ?? "setup.py", setting: "name" });
  const origin = heard instanceof PyverError ? undefined : heard;
  const state = checkedOut instanceof PyverError ? undefined : checkedOut;
  const isOtherRepository = state && run.tag !== undefined && (await otherRepository(session, git));
  const known = {
    source,
    build,
    name,
    git,
    lacksGitFolder: run.isOnRunner && !!workspace && isInside(workspace, project.folder) && !findRoot(project.folder),
    branches: origin?.branches,
    originFailure: heard instanceof PyverError ? heard : undefined,
    placement: {
      triggerTag: isOtherRepository ? undefined : run.tag,
      branch: await branchOfRun(session, git),
      isUnmerged: false,
      releaseBranches: undefined,
    },
    error: checkedOut instanceof PyverError ? (source.error ?? checkedOut) : undefined,
    explanation: [
      `The project in ${project.files.nameOf(project.folder)} is built by ${project.buildSystem.module ?? "setuptools"}.`,
      chosen === own ? `Its version comes from ${own.name}.` : `The settings ask ${chosen.name} for the version.`,
      ...(source.explanation ?? []),
    ],
  };
  return withTagFormat(loaded, known, state && origin ? withOriginsTags(state, origin, isFetched) : state);
}

async function readRepository(session: Session, folder: string): Promise<RepositoryState | undefined> {
  const repository = await session.repositories.find(folder);
  if (!repository) return undefined;
  const [head, changedFiles, tags, untrackedFiles = []] = await Promise.all([
    repository.commit(),
    repository.changedFiles(),
    repository.tags(),
    repository.kind === "git" ? session.repositories.git(folder)?.untrackedFiles() : undefined,
  ]);
  return head === undefined ? undefined : { head, changedFiles, untrackedFiles, tags, localOnlyTags: new Set() };
}

/** Origin is right where the two differ, unless the checkout has been fetched since origin was asked. */
function withOriginsTags(state: RepositoryState, { tags, localOnlyTags }: Origin, isFetched: boolean): RepositoryState {
  return { ...state, localOnlyTags, tags: isFetched ? mergeTags(tags, state.tags) : mergeTags(state.tags, tags) };
}
