import type { Facts } from "../../checks/facts.ts";
import { mergeTags } from "../../vcs/repository.ts";
import { type Applied, findStep, hasLanded } from "../apply/applied.ts";
import { gatherFacts } from "../check/facts.ts";
import { type Checked, hasError, judge, type Verdict } from "../check/verdict.ts";
import type { Inspection } from "../inspect/inspection.ts";
import { findAction } from "../plan/actions.ts";
import type { ProjectVersion } from "../plan/project-version.ts";
import type { Session } from "../session.ts";

/** The version that a project is left with: the increment once it is tagged or written, else the current version. */
export function finalVersion({ loaded, plan, verdict }: Checked, applied: Applied): ProjectVersion | undefined {
  const { release, current } = plan.versions;
  const isReal = !release.isIncrement || (!applied.isDryRun && hasLanded(applied.steps, loaded.project.folder));
  return isReal ? { ...release, text: verdict.facts.version } : current;
}

/** Checks the project as it now really is. The first check assumed the whole plan, which may not have happened. */
export async function recheck(session: Session, project: Checked, applied: Applied): Promise<Verdict> {
  const { loaded, plan, verdict } = project;
  const { folder } = loaded.project;
  if (applied.isDryRun)
    return judge(session, loaded.settings, { ...verdict.facts, isPretended: isPretended(project, applied) });

  const tag = findStep(applied.steps, "tag", folder)?.result;
  const inspection = tag ? withTag(project.inspection, tag) : project.inspection;
  const withResult: Facts = { ...verdict.facts, repository: inspection.repository, releaseTag: tag };
  const planned = tag ? await judge(session, loaded.settings, withResult) : verdict;
  const version = finalVersion(project, applied);
  if (hasError(planned) || !version) return planned;

  const facts = await gatherFacts(session, { loaded, inspection, plan }, version, {
    repositories: session.repositories,
    edits: findStep(applied.steps, "write-files", folder) ? plan.edits : [],
    variables: findStep(applied.steps, "export-env")?.result.variables ?? {},
  });
  const real = await judge(session, loaded.settings, { ...facts, tagWouldBuild: undefined });
  return findAction(plan.actions, "tag") && !tag ? withObstacles(real, planned) : real;
}

function withTag(inspection: Inspection, { name, commit }: { name: string; commit: string }): Inspection {
  const { repository, tagFormat } = inspection;
  if (!repository) return inspection;
  const tags = mergeTags(repository.tags, [{ name, commit }]);
  return { ...inspection, repository: { ...repository, tags, releases: tagFormat.releasesAmong(tags) } };
}

/** Adds the blockers that kept the tag from being made. They are about the planned version, but explain the result. */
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

/** The names of the project's files that changed, or in a dry run would have. */
export function writtenFiles({ loaded: { project }, plan }: Checked, { steps }: Applied): string[] {
  const changed = findStep(steps, "write-files", project.folder)?.result.changed ?? [];
  const own = plan.edits.map((edit) => project.files.confine(edit.path));
  return own.filter((file) => changed.includes(file)).map((file) => project.files.nameOf(file));
}
