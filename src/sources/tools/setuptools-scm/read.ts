import { NoVcsError, type Problem } from "../../../errors.ts";
import { describeState, type Reading, type RepositoryState, type SourceContext } from "../../source.ts";
import { type Found, findRepository, findStandIn, noRepository } from "./discovery.ts";
import { formatPosition, guesser, versionSchemeName } from "./format.ts";
import { gitHistory } from "./git.ts";
import type { History, Position } from "./history.ts";
import { mercurialHistory } from "./mercurial.ts";
import { buildTime, pretendedVersion, withPretendedMetadata } from "./pretend.ts";
import type { Settings } from "./settings.ts";
import { TagReader } from "./tags.ts";
import { templateFields } from "./template-fields.ts";
import type { SchemeInput } from "./version-schemes.ts";

export async function readVersion(context: SourceContext, settings: Settings): Promise<Reading> {
  const tags = new TagReader(settings);
  if (settings.release < 10) context.explain(`The build's requirements select setuptools-scm ${settings.release}.`);
  const found = pretendedVersion(settings) ?? (await discover(context, settings, tags));
  const [reading, position] =
    "version" in found ? fromFinished(context, settings, found) : await fromHistory(context, settings, tags, found);
  const { version, state, baseVersion, nextVersion } = reading;
  const input = { version, state, baseVersion, nextVersion };
  const fields = await context.step("template-fields", input, () =>
    templateFields(version, position, settings.release),
  );
  return { ...reading, templateFields: fields };
}

async function discover(context: SourceContext, settings: Settings, tags: TagReader): Promise<History | Reading> {
  const repository = findRepository(context, settings);
  const standIn = repository ? undefined : findStandIn(context, settings, tags);
  try {
    const state = await context.step("describe", { folder: context.project.folder }, () => {
      if (repository) return repositoryHistory(context, settings, tags, repository);
      if (standIn && "history" in standIn) return standIn.history;
      throw noRepository(context, settings);
    });
    // A plugin's answer has no node of its own.
    return { node: state.commit && `g${state.commit}`, ...state };
  } catch (error) {
    if (error instanceof NoVcsError && standIn && "finished" in standIn) return standIn.finished;
    throw error;
  }
}

async function repositoryHistory(
  context: SourceContext,
  settings: Settings,
  tags: TagReader,
  { kind, root }: Found,
): Promise<History> {
  const git = kind === "git" ? context.repositories.git(root) : undefined;
  if (git) return gitHistory(context, settings, tags, git);
  const hg = await context.repositories.find(root, "mercurial");
  if (hg) return mercurialHistory(settings, tags, hg);
  throw noRepository(context, settings);
}

function fromFinished(context: SourceContext, settings: Settings, reading: Reading): [Reading, Position] {
  context.explain(`setuptools-scm takes ${reading.version} from ${reading.from}, and applies no scheme to it.`);
  const blank = { distance: 0, dirty: false, node: undefined, branch: undefined, nodeDate: undefined };
  const time = buildTime(context, settings);
  const position = withPretendedMetadata({ ...blank, base: reading.version, time, preformatted: true }, settings);
  return [{ ...reading, version: position.base }, position];
}

async function fromHistory(
  context: SourceContext,
  settings: Settings,
  tags: TagReader,
  history: History,
): Promise<[Reading, Position]> {
  const { tag, commit, origin, buildFailure } = history;
  const from = `${describeState(history)}${origin ? `, as recorded in ${origin.file}` : ""}`;
  context.explain(`setuptools-scm finds ${from}.`);
  const base =
    tag === undefined
      ? (history.base ?? "0.0")
      : await context.step("tag-to-version", { tag }, () => history.base ?? tags.version(tag));
  const position = positionOf(context, settings, history, base);
  const state = { tag, commit, branch: history.branch, distance: position.distance, dirty: position.dirty };
  const fallback = tag === undefined ? noTag(settings, base) : undefined;
  const formatted = position.preformatted
    ? { version: position.base }
    : await applySchemes(context, { position, settings, tags, project: context.project }, state);
  const reading = { from, origin: origin ?? settings.table.origin(), state, fallback, buildFailure, baseVersion: base };
  return [{ ...reading, ...formatted }, position];
}

function positionOf(context: SourceContext, settings: Settings, history: History, base: string): Position {
  const { distance, dirty, node, branch, nodeDate, isDatedByFiles } = history;
  const time = buildTime(context, settings);
  const seen = { base, distance, dirty, node, branch, nodeDate, isDatedByFiles, time, preformatted: false };
  return withPretendedMetadata(seen, settings);
}

async function applySchemes(
  context: SourceContext,
  input: SchemeInput,
  state: RepositoryState,
): Promise<Pick<Reading, "version" | "nextVersion">> {
  const baseVersion = input.position.base;
  const guess = guesser(input);
  const nextVersion = guess && (await context.step("next-version", { version: baseVersion, state }, guess));
  const version = await context.step("format", { state, baseVersion, nextVersion }, () =>
    formatPosition(input, nextVersion),
  );
  const guessed = nextVersion === undefined ? "" : `guesses that ${nextVersion} comes next and `;
  context.explain(`From ${baseVersion}, the scheme ${versionSchemeName(input.settings)} ${guessed}gives ${version}.`);
  return { version, nextVersion };
}

function noTag({ table }: Settings, base: string): Problem {
  return {
    message: `No tag in the commit's history matches, so setuptools-scm counts from ${base}.`,
    remedy: "Tag a release, or fetch the tags.",
    ...table.origin(),
  };
}
