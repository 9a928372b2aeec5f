import type { RepositoryFacts } from "../../checks/facts.ts";
import { attempt, PyverError, withOrigin } from "../../errors.ts";
import { tagsFromApi } from "../../forge/tags.ts";
import { hasSibling } from "../../project/neighbours.ts";
import { inferTagFormat, type TagOwner } from "../../release/infer-tag-format.ts";
import { TagFormat } from "../../release/tag-format.ts";
import { mergeTags } from "../../vcs/repository.ts";
import { compareVersions, tryParseVersion } from "../../version/pep440.ts";
import { changesServer } from "../ask-origin.ts";
import type { Loaded } from "../load/index.ts";
import { checkSafeOutput } from "../safe-output.ts";
import type { Session } from "../session.ts";
import type { Inspected, Inspection } from "./inspection.ts";

export type RepositoryState = Omit<RepositoryFacts, "releases">;
type Untagged = Omit<Inspection, "repository" | "tagFormat">;

/** Adds the tag format, given or inferred, and the repository's state with the tags that fit it. */
export function withTagFormat(loaded: Loaded, known: Untagged, state: RepositoryState | undefined): Inspection {
  const { project, settings } = loaded;
  const template = settings.tagFormat;
  const origin = template === undefined ? project.pyproject.origin() : settings.origin("tag-format");
  const hints = [known.placement.triggerTag, known.source.reading?.state?.tag];
  const tagFormat =
    template === undefined
      ? inferTagFormat(tagOwner(loaded, known), hints, state?.tags ?? [])
      : withOrigin(origin, () => TagFormat.parse(template, known.name));
  // An inferred format comes from a tag's name, which whoever pushed it chose.
  checkSafeOutput(tagFormat.nameFor("1"), template === undefined ? { file: "pyproject.toml", ...origin } : origin);
  return { ...known, tagFormat, repository: state && { ...state, releases: tagFormat.releasesAmong(state.tags) } };
}

export function tagOwner({ project }: Loaded, { source, build, name }: Untagged): TagOwner {
  const rules = source.rules ?? build.rules;
  return {
    name,
    rules,
    folder: project.files.nameOf(project.folder),
    declared: rules ? undefined : tryParseVersion(source.reading?.version ?? ""),
    hasSibling: (other) => hasSibling(project, other),
  };
}

/** Asks GitHub's API for the tags where git cannot: without a checkout, or before a change when origin is silent. */
export async function addTagsFromApi(session: Session, { loaded, inspection }: Inspected): Promise<Inspection> {
  const { server } = session;
  const { git, repository, source } = inspection;
  const isNeeded = git ? changesServer(session) && !inspection.branches : inspection.isFromBuild;
  if (!server?.isGitHub || !repository || !isNeeded) return inspection;
  const version = tryParseVersion(source.reading?.version ?? "");
  const carriesVersion = (name: string): boolean =>
    [...name.matchAll(/(?<![\d.])\d/g)].some(({ index }) => {
      const named = inspection.tagFormat.versionOf(name) ?? tryParseVersion(name.slice(index).replaceAll("_", "."));
      return !!named && !!version && compareVersions(named, version) === 0;
    });
  const listed = await attempt(() => tagsFromApi(git, server, carriesVersion));
  if (listed instanceof PyverError) return { ...inspection, originFailure: inspection.originFailure ?? listed };
  const names = new Set(listed.map(({ name }) => name));
  // The other annotated tags were not followed to their commits, so the checkout knows better where they are.
  const tags = mergeTags(
    mergeTags(listed, repository.tags),
    listed.filter(({ name }) => carriesVersion(name)),
  );
  const localOnlyTags = new Set(repository.tags.map(({ name }) => name).filter((name) => !names.has(name)));
  return withTagFormat(loaded, { ...inspection, originFailure: undefined }, { ...repository, tags, localOnlyTags });
}
