import path from "node:path";
import {
  attempt,
  InvalidVersionError,
  NoVcsError,
  type Problem,
  PyverError,
  quote,
  withOrigin,
} from "../../../errors.ts";
import type { Project } from "../../../project/project.ts";
import type { Table } from "../../../project/table.ts";
import { tagMatcher } from "../../../vcs/git/globs.ts";
import { findRoot } from "../../../vcs/repositories.ts";
import { formatVersion, tryParseVersion } from "../../../version/pep440.ts";
import { expectedPrefix } from "../../shared/history/tag-prefix.ts";
import { describeState, type Reading, type Source, type SourceContext } from "../../source.ts";
import { compactTime, guessNext, withoutLocal } from "../setuptools-scm/guess.ts";
import { type PdmHistory, readHistory } from "./scm-history.ts";
import { mercurialFilter, tagGlob, tagVersion, versionExtractor } from "./scm-tags.ts";

const VARIABLE = "PDM_BUILD_SCM_VERSION";
const KEYS = ["source", "tag_regex", "tag_filter", "fallback_version", "version_format", "write_to", "write_template"];

export const pdmScm: Source = {
  steps: ["describe", "tag-to-version", "next-version", "format", "write"],

  async read(context) {
    const table = settingsOf(context.project);
    const version = context.env[VARIABLE];
    const reading = version
      ? { version, from: `the variable ${VARIABLE}`, origin: { setting: VARIABLE } }
      : await fromRepository(context, table);
    if (tryParseVersion(reading.version)) return reading;
    const message = `pdm-backend arrives at ${quote(reading.version)}, which is not a valid version.`;
    return fallBack(context, table, new InvalidVersionError(message, "Use a version such as 1.2.3.", reading.origin));
  },

  tagRules({ project }) {
    const table = settingsOf(project);
    const match = [tagGlob(table)];
    const isGit = findRoot(project.folder)?.kind !== "mercurial";
    const isConsidered = isGit ? tagMatcher({ match }) : mercurialFilter(table);
    const versionIn = versionExtractor(table);
    const versionOf = (tag: string): string | undefined => {
      const version = isConsidered(tag) ? tryParseVersion(versionIn(tag) ?? "") : undefined;
      return version && formatVersion(version);
    };
    return {
      prefix: expectedPrefix(versionOf, { globs: match, regex: table.string("tag_regex") }),
      versionOf,
      ambiguityRemedy:
        'Set `tag_filter` to a glob that skips the shorter tag, such as "v*.*.*". Of several versions on one commit git takes the newest annotated tag, so annotate the release\'s.',
    };
  },

  /** A wheel's copy of the file never enters the work tree, so this is the one that an editable install leaves. */
  generate({ project, step }, { version }) {
    const table = settingsOf(project);
    return step("write", { folder: project.folder, fields: { version } }, async () => {
      const target = table.string("write_to");
      if (target === undefined) return [];
      const { strFormat } = await import("../../../python/format.ts");
      const template = table.string("write_template") ?? "{}\n";
      const text = withOrigin(table.origin("write_template"), () => strFormat(template, [version], {}));
      const file = project.resolve(packageFolder(project), target);
      project.files.confine(file, table.origin("write_to"));
      return [{ path: file, bytes: Buffer.from(text) }];
    });
  },

  pin: (_context, version) => ({ [VARIABLE]: version }),
};

function settingsOf(project: Project): Table {
  const table = project.pyproject.table("tool", "pdm", "version");
  table.allowOnly(KEYS);
  return table;
}

async function fromRepository(context: SourceContext, table: Table): Promise<Reading> {
  const { project, repositories } = context;
  // Any Git repository above the project goes before a nearer Mercurial one.
  const repository = repositories.git(project.folder) ?? (await repositories.find(project.folder, "mercurial"));
  const state = await attempt(() =>
    context.step("describe", { folder: project.folder }, () => {
      if (repository) return readHistory(repository, table);
      throw new NoVcsError(
        "pdm-backend finds no Git or Mercurial repository here.",
        `Check the project out with Git, or set ${VARIABLE}.`,
        table.origin("source"),
      );
    }),
  );
  if (state instanceof NoVcsError && !repository) return fallBack(context, table, state);
  if (state instanceof PyverError) throw state;
  // A plugin's answer has no node of its own.
  return fromHistory(context, table, { node: state.commit && `g${state.commit.slice(0, 7)}`, ...state });
}

async function fromHistory(context: SourceContext, table: Table, history: PdmHistory): Promise<Reading> {
  const { node, ...state } = history;
  const { tag, distance, dirty } = state;
  const from = describeState(state);
  context.explain(`pdm-backend finds ${from}.`);
  const baseVersion =
    tag === undefined
      ? tagVersion(table, "0.0")
      : await context.step("tag-to-version", { tag }, () => tagVersion(table, tag));
  // With no commit yet, pdm-backend still counts on from its placeholder.
  const isPast = distance > 0 || (state.commit === undefined && tag === undefined);
  const isCustom = table.has("version_format");
  const nextVersion =
    isPast && !isCustom
      ? await context.step("next-version", { version: baseVersion, state }, () => guessNext(withoutLocal(baseVersion)))
      : undefined;
  const version = await context.step("format", { state, baseVersion, nextVersion }, async () => {
    if (isCustom) return (await import("./functions.ts")).formatByFunction(context, table, baseVersion, history);
    const local = [isPast && node, dirty && `d${compactTime(context.now).slice(0, 8)}`].filter(Boolean).join(".");
    return `${nextVersion === undefined ? baseVersion : `${nextVersion}.dev${distance}`}${local && `+${local}`}`;
  });
  context.explain(`Counting from ${baseVersion} gives ${version}.`);
  const isPlaceholder = tag === undefined || (baseVersion === "0.0.0" && versionExtractor(table)(tag) === undefined);
  const fallback = isPlaceholder ? placeholder(table, tag, baseVersion) : undefined;
  return { version, from, origin: table.origin(), state, baseVersion, nextVersion, fallback };
}

function placeholder(table: Table, tag: string | undefined, base: string): Problem {
  if (tag === undefined) {
    const message = `No tag in the commit's history passes the tag filter, so pdm-backend counts from ${base}.`;
    return { message, remedy: "Tag a release, or fetch the tags.", ...table.origin("tag_filter") };
  }
  const message = `The nearest tag, ${quote(tag)}, does not fit the tag pattern, so pdm-backend counts from ${base}.`;
  return { message, remedy: "Make `tag_filter` and `tag_regex` accept the same tags.", ...table.origin("tag_regex") };
}

function fallBack({ allowFallback }: SourceContext, table: Table, cause: PyverError): Reading {
  const version = table.string("fallback_version");
  if (version === undefined || !allowFallback) throw cause;
  const origin = table.origin("fallback_version");
  const fallback = { message: cause.message, remedy: cause.remedy, ...origin };
  return { version, from: "the fallback version", origin, fallback };
}

function packageFolder(project: Project): string {
  const build = project.pyproject.table("tool", "pdm", "build");
  const includes = build.strings("includes") ?? [];
  const isExcluded = build.strings("excludes")?.some((entry) => entry === "src" || entry === "src/");
  const usesSrc =
    includes.length === 0
      ? project.files.isFolder(project.resolve("src"))
      : !isExcluded && includes.some((entry) => path.posix.normalize(entry).split("/")[0] === "src");
  return build.string("package-dir") ?? (usesSrc ? "src" : "");
}
