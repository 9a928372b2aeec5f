import { blame, ConfigurationError, DeclarationError, NoVcsError } from "../errors.ts";
import type { Edit } from "../project/text.ts";
import { fillTemplate } from "../release/tag-format.ts";
import type { NewTag } from "../release/tagging/index.ts";
import { compareVersions, parseVersion } from "../version/pep440.ts";
import { releaseTagOf, type Subject, subjectOf } from "./subject.ts";
import type { Survey } from "./survey.ts";

interface Incremented extends Survey {
  /** Undefined for a first release, where the tool gives no version until there is a tag. */
  readonly current: Subject | undefined;
  readonly nextVersion: string | undefined;
}

/** What this run means to do for a project, if the checks let it. */
export interface Plan extends Incremented {
  /** The next version when this run would tag or write it, else the current one. */
  readonly target: Subject;
  readonly tag: NewTag | undefined;
  readonly tagRefusal: string | undefined;
  /** Those that change the version that the project's own files hold. */
  readonly edits: readonly Edit[];
}

export async function findIncrement(survey: Survey): Promise<Incremented> {
  const { settings, source } = survey;
  const current = source.reading && subjectOf(survey, source.reading);
  const awaitsFirstTag = source.rules && (source.error?.code === "no-tag" || source.error?.code === "not-sdist");
  const failure = survey.repositoryError ?? (awaitsFirstTag ? undefined : source.error);
  if (failure) throw source.error ?? failure;
  if (settings.increment === undefined) return { ...survey, current, nextVersion: undefined };
  const { nextVersion } = await import("./next-version.ts");
  return {
    ...survey,
    current,
    nextVersion: await nextVersion(survey, settings.increment, current?.version ?? "0.0.0"),
  };
}

/** Projects that read the same tags all build the new one, so it must be the highest that any of them calls for. */
export function shareIncrements(projects: readonly Incremented[]): Incremented[] {
  const tagsOf = ({ session, source, git, tagFormat }: Survey): string | undefined =>
    session.options.createTag && source.rules && git ? `${git.root} ${tagFormat}` : undefined;
  const highest = new Map<string | undefined, string>();
  for (const project of projects) {
    const [tags, { nextVersion }] = [tagsOf(project), project];
    if (tags === undefined || nextVersion === undefined) continue;
    const rival = highest.get(tags) ?? nextVersion;
    if (compareVersions(parseVersion(nextVersion), parseVersion(rival)) >= 0) highest.set(tags, nextVersion);
  }
  return projects.map((project) => ({ ...project, nextVersion: highest.get(tagsOf(project)) ?? project.nextVersion }));
}

export async function makePlan(survey: Incremented): Promise<Plan> {
  const { session, source, current, nextVersion } = survey;
  const { createTag, write } = session.options;
  const releases = nextVersion !== undefined && (createTag || write);
  const target = releases ? { version: nextVersion, parsed: parseVersion(nextVersion), isIncrement: true } : current;
  if (!target || (!current && !(createTag && survey.git))) throw source.error;
  if (target.isIncrement) checkIncrementCanLand(survey, target);

  const edits = write ? await (await import("./edits.ts")).versionEdits(survey, target) : [];
  const planned = { ...survey, target, edits };
  if (!createTag) return { ...planned, tag: undefined, tagRefusal: undefined };
  const tagRefusal = whyNotTag(survey, target, edits);
  return { ...planned, tagRefusal, tag: tagRefusal === undefined ? await newTag(survey, target) : undefined };
}

export async function shareEdits(plans: Plan[]): Promise<Plan[]> {
  const writers = plans.filter((plan) => plan.edits.length > 0);
  return writers.length > 1 ? (await import("./edits.ts")).mergeMatchFileEdits(plans) : plans;
}

function checkIncrementCanLand({ session, settings, source, isFromBackend }: Survey, target: Subject): void {
  if (isFromBackend) {
    throw new ConfigurationError(
      `Only the backend knows this project's version, so nothing shows that it would build ${target.version}.`,
      "Take `next-version` from a run without `create-tag` and `write`, or set `source`.",
      settings.origin("increment"),
    );
  }
  if (source.rules || session.options.write) return;
  throw new DeclarationError(
    `The increment gives ${target.version}, but the commit holds ${source.reading?.version}, so it cannot be tagged.`,
    "Set the new version with `write: true` and commit it; then run `create-tag` without `increment`.",
    source.reading?.origin,
  );
}

function whyNotTag(survey: Survey, target: Subject, edits: readonly Edit[]): string | undefined {
  const { source, repository, isFromBackend } = survey;
  if (edits.length > 0) return "The commit does not hold this version: commit what `write` changed, and tag that.";
  // A release tag that is on HEAD already may still be missing from the remote.
  if (target.isIncrement || releaseTagOf(survey, target)?.commit === repository?.head) return undefined;
  const state = source.reading?.state;
  const isDev = target.parsed?.dev !== undefined;
  // A version that a tag on HEAD gave is released by that tag or not at all: think of snapshot-2026-07-22.
  const isFromTag = isFromBackend ? source.rules : state?.tag && state.distance === 0;
  // An earlier step may have pinned a dev version with a variable, which leaves no state.
  const isDerived = isFromTag || (isDev && (isFromBackend || state || source.rules));
  if (!isDerived && target.parsed) return undefined;
  return "`create-tag` does not tag a version that history produced: set `increment`, or push a tag.";
}

async function newTag(survey: Survey, target: Subject): Promise<NewTag | undefined> {
  const { settings, repository, git } = survey;
  if (!git || !repository) {
    throw new NoVcsError("Tags can only be created in a Git repository with a commit.", "Run actions/checkout first.", {
      setting: "create-tag",
    });
  }
  const tag = releaseTagOf(survey, target);
  if (!tag || (tag.commit ?? repository.head) !== repository.head) return undefined;
  const { checkTagName } = await import("../vcs/git/local-tag.ts");
  blame(settings.origin("tag-format"), () => checkTagName(tag.name));
  const fields = { name: survey.name ?? "", version: target.version };
  const message = blame(settings.origin("tag-message"), () => fillTemplate(settings.tagMessage, fields).trim());
  return { name: tag.name, commit: repository.head, message: settings.tagMessage === "none" ? undefined : message };
}
