import {
  InvalidVersionError,
  NoTagError,
  NoVcsError,
  type Problem,
  quote,
  VcsError,
  withOrigin,
} from "../../../errors.ts";
import { Table } from "../../../project/table.ts";
import { describeState, type Reading, type RepositoryState, type SourceContext } from "../../source.ts";
import { describeHistory } from "./history/index.ts";
import { cut, type Description, type Query } from "./history/query.ts";
import type { Dialect } from "./jinja.ts";
import { TagPattern } from "./pattern.ts";
import { placeholders, serialize, trySerialize } from "./serialize.ts";
import type { Settings } from "./settings.ts";
import { checkStyle } from "./styles.ts";
import { bump, type DynamicVersion, type TagParts } from "./version.ts";

interface Resolved {
  readonly version: DynamicVersion;
  readonly state: RepositoryState;
  readonly baseVersion: string;
  readonly nextVersion: string | undefined;
}

const NO_TAG: TagParts = { base: "0.0.0" };

/** The version from history, or `fallback-version` where dunamai finds no repository to read. */
export async function readHistory(context: SourceContext, settings: Settings, dialect: Dialect): Promise<Reading> {
  const query = { context, settings, pattern: new TagPattern(settings.table) };
  const { table, fallbackVersion } = settings;
  try {
    return await readTags(query, dialect);
  } catch (error) {
    // A tag that does not match is not among the failures that the plugin catches.
    const isCaught = error instanceof NoVcsError || error instanceof VcsError || error instanceof NoTagError;
    if (!isCaught || fallbackVersion === undefined || !context.allowFallback) throw error;
    const message = `${error.message} So \`fallback-version\` stands in.`;
    context.explain(message);
    const origin = table.origin("fallback-version");
    return {
      version: await spell({ base: fallbackVersion, distance: 0 }, query, dialect),
      from: "`fallback-version`",
      origin,
      fallback: { message, remedy: error.remedy, ...origin },
    };
  }
}

/** The version that history gives, with `bump` applied but not yet spelled. */
export async function resolveVersion(query: Query): Promise<Resolved> {
  const { context } = query;
  const description = await describe(query);
  const { tag, distance, fullCommit, dirty = false, branch } = description;
  const state: RepositoryState = { tag, distance, commit: fullCommit, dirty, branch };
  context.explain(`By dunamai's rules, ${SELECTIONS[query.settings.selection]}: ${describeState(state)}.`);
  const tagged = tag === undefined ? NO_TAG : await partsOfTag(tag, query);
  const next = distance > 0 ? await nextParts(tagged, state, query) : undefined;
  if (next) context.explain(`There are commits since ${plain(tagged)}, so it is bumped to ${plain(next)}.`);
  const version: DynamicVersion = { ...description, ...(next ?? tagged), leadsUp: next !== undefined };
  return { version, state, baseVersion: plain(tagged), nextVersion: next && plain(next) };
}

const SELECTIONS = {
  nearest: "the nearest matching tag counts",
  latest: "only the latest tag counts",
  highest: "the highest matching tag counts",
};

async function readTags(query: Query, dialect: Dialect): Promise<Reading> {
  const { context, settings } = query;
  const { version, ...steps } = await resolveVersion(query);
  const spelled = await context.step("format", steps, () => spell(version, query, dialect));
  const fields = Object.entries(placeholders(version, settings.spelling));
  return {
    ...steps,
    version: spelled,
    from: describeState(steps.state),
    origin: settings.table.origin(),
    fallback: steps.state.tag === undefined ? noMatchingTag(query) : undefined,
    templateFields: Object.fromEntries(fields.map(([name, value]) => [name, String(value)])),
  };
}

function noMatchingTag({ pattern }: Query): Problem {
  return {
    message: `No tag in this history matches the pattern, so ${NO_TAG.base} stands in.`,
    remedy: `Tag a release, such as ${pattern.prefix}v1.0.0. For tags with no "v", set \`pattern = "default-unprefixed"\`.`,
    ...pattern.origin,
  };
}

async function describe(query: Query): Promise<Description> {
  const { context, settings } = query;
  const state = await context.step("describe", { folder: context.project.folder }, async () => {
    const description = await describeHistory(query);
    return { ...description, commit: description.fullCommit, dirty: description.dirty ?? false, description };
  });
  if ("description" in state) return state.description;
  const commit = settings.fullCommit ? cut(state.commit, query) : state.commit?.slice(0, 7);
  return { ...state, commit, fullCommit: state.commit };
}

async function partsOfTag(tag: string, { context, pattern }: Query): Promise<TagParts> {
  let own: TagParts | undefined;
  const text = await context.step("tag-to-version", { tag }, () => {
    own = pattern.parse(tag);
    return own ? plain(own) : tag;
  });
  return own ?? partsOfText(text);
}

/** Undefined when nothing bumps the version. */
async function nextParts(tagged: TagParts, state: RepositoryState, query: Query): Promise<TagParts | undefined> {
  const { bumpIndex, table } = query.settings;
  let own: { parts: TagParts | undefined } | undefined;
  const text = await query.context.step("next-version", { version: plain(tagged), state }, () => {
    own = {
      parts: bumpIndex === undefined ? undefined : withOrigin(table.origin("bump"), () => bump(tagged, bumpIndex)),
    };
    return plain(own.parts ?? tagged);
  });
  return own ? own.parts : partsOfText(text);
}

/** Takes apart a version that did not come from the project's pattern. */
export function tryPartsOfText(text: string): TagParts | undefined {
  return new TagPattern(Table.at({}, { pattern: "default-unprefixed" })).parse(text);
}

function partsOfText(text: string): TagParts {
  const parts = tryPartsOfText(text);
  if (parts) return parts;
  throw new InvalidVersionError(
    `A plugin's step gave ${quote(text)}, which dunamai's rules cannot take apart.`,
    "Make it give release numbers with at most one stage, such as 1.2.3rc1.",
  );
}

function plain(parts: TagParts): string {
  return trySerialize({ ...parts, distance: 0 }) ?? `${parts.base}${parts.stage ?? ""}${parts.revision ?? ""}`;
}

async function spell(version: DynamicVersion, { context, settings }: Query, dialect: Dialect): Promise<string> {
  const { table, formatJinja, spelling } = settings;
  if (formatJinja === undefined) {
    const [key] = ["format", "style"].filter((each) => table.has(each));
    const text = withOrigin(key ? table.origin(key) : table.origin(), () => serialize(version, spelling));
    context.explain(`${key ? `The \`${key}\` setting` : "The PEP 440 style"} spells that ${quote(text)}.`);
    return text;
  }
  const { renderJinja } = await import("./jinja.ts");
  const text = withOrigin(table.origin("format-jinja"), () => {
    const rendered = renderJinja(formatJinja, version, { env: context.env, settings, dialect });
    return spelling.style ? checkStyle(rendered, spelling.style) : rendered;
  });
  context.explain(`The \`format-jinja\` template spells that ${quote(text)}.`);
  return text;
}
