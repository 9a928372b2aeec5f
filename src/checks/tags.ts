import type { Problem } from "../errors.ts";
import { compareReleases, highest } from "../release/tag-format.ts";
import { compareVersions, formatVersion } from "../version/pep440.ts";
import { isBetweenReleases, lastTagVersion, untrackedCause, waitingRemedy } from "./agreement.ts";
import type { Facts } from "./facts.ts";
import { NO_GIT_FOLDER } from "./readiness.ts";

const short = (commit: string): string => commit.slice(0, 12);

function isTaggedHere({ releaseTag, repository }: Facts): boolean {
  return releaseTag?.commit !== undefined && releaseTag.commit === repository?.head;
}

/** The release tag's commit, when that is not HEAD. */
function otherCommit(facts: Facts): string | undefined {
  const { releaseTag, repository } = facts;
  // A tag that origin lacks is for `local-tag` to report.
  return isTaggedHere(facts) || repository?.localOnlyTags.has(releaseTag?.name ?? "") ? undefined : releaseTag?.commit;
}

export function tagMismatch(facts: Facts): Problem | undefined {
  const { version, parsed, source, tagFormat, releaseTag, isIncrement, placement } = facts;
  const tag = placement.triggerTag;
  const named = tagFormat.versionOf(tag ?? "");
  if (!named || isIncrement || tag === releaseTag?.name) return undefined;
  if (parsed && compareVersions(named, parsed) === 0) return undefined;
  return {
    ...source.reading.origin,
    message: `The tag ${tag} started this run, but the project's version is ${version}, from ${source.reading.from}.${untrackedCause(facts)}`,
    remedy: `Make the project give ${formatVersion(named)} and tag that commit, or push a tag for the right version.`,
  };
}

export function siblingTag(facts: Facts): Problem | undefined {
  const tag = facts.placement.triggerTag;
  if (tag === undefined || facts.tagFormat.versionOf(tag) || !/\d\.\d/.test(tag)) return undefined;
  // Otherwise `untagged` stands in the way already.
  if (!isTaggedHere(facts) && !facts.createTag) return undefined;
  return {
    message: `The tag ${tag} started this run, and is not one of this project's (${facts.tagFormat}).`,
    remedy: "Publish from the run of this project's own tag, or set `tag-format` if this is one.",
  };
}

export function untagged(facts: Facts): Problem | undefined {
  if (isTaggedHere(facts)) return undefined;
  const { releaseTag, repository, version, tagFormat, source } = facts;
  if (!repository) {
    const remedy = facts.lacksGitFolder ? NO_GIT_FOLDER : "Publish from a checkout.";
    return { message: "There is no repository with a commit, so no release tag.", remedy };
  }
  const { state } = source.reading;
  if (!facts.isIncrement && state?.tag !== undefined && state.distance === 0 && !tagFormat.versionOf(state.tag)) {
    return {
      message: `${version} comes from the tag ${state.tag}, which is not a release tag (${tagFormat}).`,
      remedy: `If it is one, set \`tag-format\`. If not, make ${source.tool} skip such tags.`,
    };
  }
  const isDerived = !releaseTag || isBetweenReleases(facts);
  const advice = facts.createTag
    ? "`create-tag` makes it when nothing else stands in the way and `dry-run` is off."
    : `To release, push a tag or set \`create-tag: true\`${isDerived ? " with `increment`" : ""}.`;
  const lack = isDerived ? "This commit has no release tag." : `This commit does not have the tag ${releaseTag.name}.`;
  const { triggerTag } = facts.placement;
  const isMisfit = triggerTag !== undefined && !tagFormat.versionOf(triggerTag);
  return {
    message: isMisfit ? `${lack} The tag ${triggerTag} started this run, but does not fit ${tagFormat}.` : lack,
    remedy: waitingRemedy(facts) ?? facts.tagRefusal ?? advice,
  };
}

export function taggedElsewhere(facts: Facts): Problem | undefined {
  const commit = otherCommit(facts);
  if (commit === undefined || facts.isIncrement) return undefined;
  return {
    ...facts.source.reading.origin,
    message: `${facts.version} is already tagged ${facts.releaseTag?.name} on another commit, ${short(commit)}.`,
    remedy: waitingRemedy(facts) ?? "Raise the version to release again, or run the workflow on that tag.",
  };
}

export function tagConflict(facts: Facts): Problem | undefined {
  const commit = otherCommit(facts);
  // The later commit's run made that tag, and `superseded` says so.
  if (commit === undefined || !facts.isIncrement || facts.isSuperseded) return undefined;
  return {
    message: `The next version's tag, ${facts.releaseTag?.name}, is already on another commit, ${short(commit)}.`,
    remedy: "Release from a commit that comes after that tag, or give another `increment`. A tag is never moved.",
  };
}

export function ambiguousTag(facts: Facts): Problem | undefined {
  const { source, repository } = facts;
  const chosen = repository?.tags.find((tag) => tag.name === source.reading.state?.tag);
  const version = lastTagVersion(facts);
  if (!repository || !chosen || !version || !source.rules) return undefined;
  const better = highest(repository.releases.filter((tag) => tag.commit === chosen.commit));
  if (!better || compareReleases(better.version, version) <= 0) return undefined;
  return {
    ...source.reading.origin,
    message: `${source.tool} reads the tag ${chosen.name}, although ${better.name} is on the same commit.`,
    remedy: source.rules.ambiguityRemedy,
  };
}

export function localTag({ repository, source, build, incrementBase, releaseTag }: Facts): Problem | undefined {
  const used = [source.reading.state?.tag, build.reading?.state?.tag, incrementBase, releaseTag?.name];
  const tag = repository?.tags.find(
    ({ name, commit }) => repository.localOnlyTags.has(name) && commit !== repository.head && used.includes(name),
  );
  if (!tag) return undefined;
  return {
    message: `The answer rests on the tag ${tag.name}, which this checkout has and origin does not.`,
    remedy:
      "Push the tag if it is a release. If it is left over in a reused workspace, remove it with `git tag -d`, or set `fetch-depth: 0` on actions/checkout, which does that.",
  };
}

export function incrementSkipped({ skippedIncrement, releaseTag, parsed }: Facts): Problem | undefined {
  if (skippedIncrement === undefined) return undefined;
  const isCandidate = parsed?.pre !== undefined;
  // `auto` has no new commits to read, which is no surprise, unless it was meant to complete a candidate.
  if (skippedIncrement.startsWith("auto") && !(isCandidate && skippedIncrement === "auto")) return undefined;
  return {
    setting: "increment",
    message: `This commit is released already, as ${releaseTag?.name}, so the increment was not applied.`,
    remedy: `To release it again, give \`increment\` the version itself${isCandidate ? ", or `release`" : ""}.`,
  };
}

export function devVersion({ plansTag, parsed, version, source, isIncrement }: Facts): Problem | undefined {
  if (!plansTag || isIncrement || source.rules || parsed?.dev === undefined) return undefined;
  return {
    ...source.reading.origin,
    message: `${version} is a development version, and \`create-tag\` releases it like any other.`,
    remedy:
      "If it only marks the work towards the next release, `block: dev-version` keeps it from being tagged until you raise it.",
  };
}
