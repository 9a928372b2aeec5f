import { mergeTags } from "../../vcs/repository.ts";
import { type Applied, findStep, hasEdits, hasLanded } from "../apply/applied.ts";
import { gatherFacts } from "../check/facts.ts";
import { type Checked, hasError, judge, type Verdict } from "../check/verdict.ts";
import type { Inspection } from "../inspect/inspection.ts";
import { findAction } from "../plan/actions.ts";
import { type ProjectVersion, releaseTagOf } from "../plan/project-version.ts";
import type { Session } from "../session.ts";

/** The version that a project is left with: the increment once a build would get it, else the current version. */
export function finalVersion(
  { loaded, plan, verdict }: Checked,
  { isDryRun, steps }: Applied,
): ProjectVersion | undefined {
  const { release, current } = plan.versions;
  const { folder } = loaded.project;
  const isPinned = findStep(steps, "export-env", folder)?.action.pins.some(
    (pin) => pin.folder === folder && !pin.unreleased,
  );
  const isReal = !release.isIncrement || (!isDryRun && (hasLanded(steps, folder) || isPinned));
  return isReal ? { ...release, text: verdict.facts.version } : current;
}

/** Checks the project as it now really is. The first check assumed the whole plan, which may not have happened. */
export async function recheck(session: Session, project: Checked, applied: Applied): Promise<Verdict> {
  const { loaded, plan, verdict } = project;
  const { folder } = loaded.project;
  const { steps } = applied;
  if (applied.isDryRun)
    return judge(session, loaded.settings, { ...verdict.facts, isPretended: isPretended(project, applied) });

  const inspection = afterSteps(project.inspection, applied, folder);
  const results = {
    isSuperseded: verdict.facts.isSuperseded || findStep(steps, "commit", folder)?.result.outcome === "superseded",
    isPullRequestEdited: findStep(steps, "pull-request", folder)?.result.outcome === "edited",
  };
  const releaseTag = releaseTagOf(inspection, plan.versions.release);
  const planned = await judge(session, loaded.settings, {
    ...verdict.facts,
    ...results,
    repository: inspection.repository,
    releaseTag,
  });
  const version = finalVersion(project, applied);
  if (hasError(planned) || !version) return planned;

  const facts = await gatherFacts(session, { loaded, inspection, plan }, version, {
    repositories: session.repositories,
    edits: hasEdits(steps, folder) ? plan.edits : [],
    variables: findStep(steps, "export-env")?.result.variables ?? {},
  });
  // `dist` was built for the planned version, and has been held to that.
  const distributions = version.isIncrement === plan.versions.release.isIncrement ? facts.distributions : undefined;
  const real = await judge(session, loaded.settings, { ...facts, ...results, distributions });
  const wasHeldBack = plan.actions.some((action) => !steps.some((step) => step.action === action));
  return wasHeldBack ? withObstacles(real, planned) : real;
}

/** The repository with the commit and the tag that the run made. */
function afterSteps(inspection: Inspection, { steps }: Applied, folder: string): Inspection {
  const { repository, tagFormat, git } = inspection;
  if (!repository) return inspection;
  const commit = findStep(steps, "commit");
  const tag = findStep(steps, "tag", folder);
  const tags = mergeTags(repository.tags, tag ? [{ name: tag.action.name, commit: tag.result.commit }] : []);
  const localOnlyTags = new Set(
    [...repository.localOnlyTags].filter((name) => name !== tag?.action.name || tag.result.outcome === "elsewhere"),
  );
  const head = (commit?.action.git === git && commit?.result.id) || repository.head;
  return {
    ...inspection,
    repository: { ...repository, head, tags, localOnlyTags, releases: tagFormat.releasesAmong(tags) },
  };
}

/** Adds the blockers that held an action back. They are about the planned version, but explain the result. */
function withObstacles(real: Verdict, planned: Verdict): Verdict {
  const isNew = (id: string): boolean => id !== "untagged" && !real.findings.some((finding) => finding.id === id);
  const obstacles = planned.findings.filter(({ id, level }) => level === "blocker" && isNew(id));
  return { ...real, findings: [...real.findings, ...obstacles] };
}

/** Whether a dry run left out a file, a variable or a tag that a build would need to get the version. */
function isPretended(project: Checked, applied: Applied): boolean {
  const { inspection, plan, verdict } = project;
  const { releaseTag, mayGoUntagged } = verdict.facts;
  const readsNewTag = !!findAction(plan.actions, "tag") && !!inspection.build.rules && releaseTag?.commit === undefined;
  // Unless it is waived, `untagged` already says that the tag is missing.
  const lacksTag = (plan.versions.release.isIncrement || readsNewTag) && mayGoUntagged;
  return lacksTag || writtenFiles(project, applied).length > 0 || !!findAction(plan.actions, "export-env");
}

/** The names of the project's files that `write` changed, or in a dry run would have. */
export function writtenFiles({ loaded: { project }, plan }: Checked, { steps }: Applied): string[] {
  const changed = findStep(steps, "write-files", project.folder)?.result.changed ?? [];
  const own = plan.edits.map((edit) => project.files.confine(edit.path));
  return own.filter((file) => changed.includes(file)).map((file) => project.files.nameOf(file));
}
