import { withOrigin } from "../../../errors.ts";
import { rstrip } from "../../../python/whitespace.ts";
import { formatVersion, parseVersion, type Version } from "../../../version/pep440.ts";
import { renderForToday } from "../../shared/history/build-moment.ts";
import type { RepositoryState, SourceContext } from "../../source.ts";
import { dirtyPaths, withoutIgnored } from "./changes.ts";
import { type Base, findBase } from "./search.ts";
import type { Settings, TextKey, VersionType } from "./settings.ts";
import { renderTemplate, type Scope } from "./template.ts";

const SUFFIX_FORMATS: Readonly<Record<VersionType, TextKey | undefined>> = {
  release: undefined,
  dev: "format_dev",
  pre: "format_pre",
  alpha: "format_pre",
  nightly: "format_pre",
  post: "format_post",
};

export interface Resolution {
  readonly base: Base;
  readonly type: VersionType;
  readonly state: RepositoryState;
  /** The base version after `auto_increment`. */
  readonly next: Version;
  readonly version: Version;
  /** With those that are ignored. */
  readonly dirtyPaths: readonly string[];
}

export async function resolve(context: SourceContext, settings: Settings): Promise<Resolution> {
  const git = context.repositories.git(context.project.folder);
  const [base, changed, commit] = await Promise.all([
    findBase(context, settings),
    dirtyPaths(git, settings),
    git?.commit(),
  ]);
  const { reference } = base;
  const state: RepositoryState = {
    tag: (base.source === "tag" || base.source === "archive") && reference.tag_name ? reference.tag_name : undefined,
    distance: Number(reference.distance_from_head),
    commit: commit ?? (reference.commit_sha || undefined),
    dirty: withoutIgnored(changed, settings).length > 0,
  };
  const type = settings.versionType ?? (state.dirty || !reference.is_head_commit ? "dev" : "release");
  const baseVersion = formatVersion(base.version);
  context.explain(`The base version is ${baseVersion}, from ${base.from}.`);
  context.explain(`The version's type is "${type}", because ${reasonFor(settings, base, state)}.`);

  const nextVersion = await context.step("next-version", { version: baseVersion, state }, () =>
    formatVersion(increment(base.version, settings.incrementFor(type))),
  );
  const found = { base, type, state, next: parseVersion(nextVersion), dirtyPaths: changed };
  const text = await context.step("format", { state, baseVersion, nextVersion }, () =>
    applyFormats(settings, type, scopeOf(context, found, found.next, nextVersion)),
  );
  return {
    ...found,
    version: withOrigin(settings.table.origin(SUFFIX_FORMATS[type] ?? "format_main"), () => parseVersion(text)),
  };
}

export function scopeOf(
  { project, repositories, now }: SourceContext,
  { base, dirtyPaths: changed }: Pick<Resolution, "base" | "dirtyPaths">,
  version: Version,
  spelled: string,
): Scope {
  const isInRepository = repositories.git(project.folder) !== undefined;
  return { version, spelled, reference: base.reference, isInRepository, isDirty: changed.length > 0, now };
}

function reasonFor(settings: Settings, { source, reference }: Base, state: RepositoryState): string {
  if (settings.versionType) return "version_type says so";
  if (state.dirty) return "there are changed or untracked files outside dirty_ignore";
  if (reference.is_head_commit) return "that is this commit, and nothing has changed";
  if (source !== "tag" || state.distance > 0) return "that is not this commit";
  return "gitversioned takes only a lightweight tag on this very commit for a release";
}

function increment(version: Version, index: number | undefined): Version {
  if (index === undefined) return version;
  const release = [0, 1, 2].map((place) =>
    place > index ? 0n : (version.release[place] ?? 0n) + BigInt(place === index),
  );
  return parseVersion(release.join("."));
}

function applyFormats({ texts, table }: Settings, type: VersionType, scope: Scope): string {
  const render = (key: TextKey | undefined): string =>
    key === undefined
      ? ""
      : withOrigin(table.origin(key), () =>
          renderForToday(
            (now) => renderTemplate(texts[key], { ...scope, now }),
            { now: scope.now, offsetMinutes: 0 },
            "Use only the date, or the {ref.timestamp} of a commit.",
          ),
        );
  return rstrip(`${render("format_main")}.${render(SUFFIX_FORMATS[type])}`, "+.");
}
