import { type Applied, findStep } from "../apply/applied.ts";
import type { Checked } from "../check/verdict.ts";
import type { Action } from "../plan/actions.ts";
import { writtenFiles } from "./recheck.ts";
import type { Effects, Report } from "./shape.ts";

type Done = Pick<Report, "tagCreated" | "releaseCommit" | "releaseUrl" | "pullRequestUrl" | "effects">;

/** What the executor did for a project. It holds for one that failed half way too. */
export function describeEffects(project: Checked, applied: Applied): Done {
  const { isDryRun, steps } = applied;
  const { folder } = project.loaded.project;
  const commit = findStep(steps, "commit", folder);
  const tag = findStep(steps, "tag", folder);
  const release = findStep(steps, "release", folder);
  const pull = findStep(steps, "pull-request", folder);
  const exported = findStep(steps, "export-env", folder)?.result;
  const isTagNew = tag?.result.outcome === "created";
  const effects: Effects = {
    dryRun: isDryRun,
    fetched: project.inspection.fetched ?? false,
    commit:
      commit?.result.outcome === "created"
        ? {
            branch: commit.action.branch,
            isLocal: !commit.action.isPublic,
            files: [...(commit.action.content?.files.keys() ?? [])],
          }
        : undefined,
    tag: isTagNew ? tag.action.name : undefined,
    isTagLocal: isTagNew && !tag.action.isPublic ? true : undefined,
    written: writtenFiles(project, applied),
    release: release && {
      tag: release.action.tag,
      outcome: release.result.outcome,
      isDraft: release.action.staysDraft,
    },
    pullRequest: pull && { outcome: pull.result.outcome, title: pull.action.proposal?.title },
    exported: Object.fromEntries(
      Object.entries(exported?.variables ?? {}).filter(([name]) => exported?.names.get(folder)?.includes(name)),
    ),
    notDone: project.plan.actions
      .filter((action) => !steps.some((step) => step.action === action))
      .flatMap(describeAction),
  };
  return {
    tagCreated: isTagNew && !isDryRun,
    releaseCommit: commit?.result.id ?? project.plan.releaseCommit,
    releaseUrl: release?.result.url,
    pullRequestUrl: pull?.result.outcome === "closed" ? undefined : pull?.result.url,
    effects,
  };
}

/** What an action would have changed; nothing for one that only makes sure. */
function describeAction(action: Action): string | [] {
  switch (action.kind) {
    case "commit":
      return `commit the release to ${action.branch}`;
    case "tag":
      return action.existsAlready ? [] : `create the tag ${action.name}`;
    case "write-files":
      return "write the version to the files";
    case "release":
      return `create the release of ${action.tag}`;
    case "pull-request":
      return action.proposal ? `open the pull request "${action.proposal.title}"` : [];
    case "export-env":
      return "export the version";
  }
}
