import {
  parseArchival,
  parseDescribe
} from "./sources-git-archival.js";
import {
  describeState
} from "./sources-source.js";
import {
  chooseTag,
  cut,
  undisputedHighest
} from "./sources-dunamai-history-query.js";
import {
  bump,
  checkStyle,
  placeholders,
  serialize,
  trySerialize
} from "./sources-dunamai-version.js";
import {
  findRoot
} from "./vcs-repositories.js";
import {
  ASK_GIT,
  READ_MORE,
  tagsByCommit
} from "./vcs-git-status.js";
import {
  Table,
  isTable,
  suggest
} from "./project-table.js";
import {
  unlikePlainUtf8
} from "./project-text.js";
import {
  builtInRegex,
  compileRegex,
  withTimeLimit
} from "./python-regex-2.js";
import {
  toInt
} from "./python-repr-2.js";
import {
  linesOf
} from "./vcs-program.js";
import {
  ConfigurationError,
  InvalidVersionError,
  NoTagError,
  NoVcsError,
  VcsError,
  blame,
  messageOf,
  quote
} from "./errors.js";

// src/sources/dunamai/pattern.ts
var VERSION = [
  String.raw`((?P<epoch>\d+)!)?(?P<base>\d+(\.\d+)*)`,
  String.raw`([-._]?((?P<stage>[a-zA-Z]+)[-._]?(?P<revision>\d+)?))?`,
  String.raw`(\+(?P<tagged_metadata>.+))?$`
].join("");
var PRESETS = /* @__PURE__ */ new Map([
  ["default", `(?x)^v${VERSION}`],
  ["default-unprefixed", `(?x)^v?${VERSION}`]
]);
var LITERAL = /^(?:[\w/@.-](?![?*+{])|\\[^\w\s](?![?*+{]))*/;
var TagPattern = class {
  origin;
  /** The fixed text that it expects before `v1.2.3`. */
  prefix;
  #regex;
  #isRisky;
  /** `table` holds `pattern` and `pattern-prefix`. */
  constructor(table) {
    const pattern = table.string("pattern") ?? "default";
    const prefix = table.string("pattern-prefix") ?? "";
    this.origin = table.origin(table.has("pattern") || !prefix ? "pattern" : "pattern-prefix");
    const source = pattern.includes("?P<base>") ? pattern : PRESETS.get(pattern);
    if (source === void 0) {
      throw new ConfigurationError(
        `The pattern ${quote(pattern)} is not a preset and has no group (?P<base>...).`,
        `Capture the release numbers in that group, or name a preset. ${suggest(pattern, [...PRESETS.keys()])}`,
        this.origin
      );
    }
    const prefixed = source.replace("^", () => `^${prefix}`);
    const afterAnchor = /^(?:\(\?[a-z]+\)\s*)?\^(.*)/s.exec(prefixed)?.[1] ?? "";
    this.prefix = (LITERAL.exec(afterAnchor)?.[0] ?? "").replaceAll("\\", "").replace(/v$/, "");
    this.#isRisky = !PRESETS.has(pattern) || /[(*+?{]/.test(prefix);
    this.#regex = blame(this.origin, () => (this.#isRisky ? compileRegex : builtInRegex)(prefixed));
  }
  /** Puts one time limit around work that reads many tags. */
  batch(work) {
    return blame(this.origin, () => this.#isRisky ? withTimeLimit(work) : work());
  }
  matches(tag) {
    return this.#search(tag) !== void 0;
  }
  /** Undefined for a tag that does not match. */
  parse(tag) {
    const groups = this.#search(tag)?.groupdict();
    if (groups?.base === void 0) return void 0;
    const { base, epoch, stage, revision, tagged_metadata: taggedMetadata } = groups;
    return blame(this.origin, () => ({
      base,
      stage,
      taggedMetadata,
      epoch: epoch === void 0 ? void 0 : toInt(epoch),
      revision: stage === void 0 || revision === void 0 ? void 0 : toInt(revision)
    }));
  }
  #search(tag) {
    return blame(this.origin, () => {
      const match = this.#regex.search(tag);
      return match?.group("base") === void 0 ? void 0 : match;
    });
  }
};

// src/sources/dunamai/settings.ts
var VCS_KINDS = [
  "git",
  "mercurial",
  "darcs",
  "subversion",
  "bazaar",
  "fossil",
  "pijul"
];
var STYLES = ["pep440", "semver", "pvp"];
var KEYS = [
  "bump",
  "commit-length",
  "commit-prefix",
  "dirty",
  "escape-with",
  "fallback-version",
  "format",
  "format-jinja",
  "format-jinja-imports",
  "from-file",
  "full-commit",
  "highest-tag",
  "ignore-untracked",
  "latest-tag",
  "metadata",
  "pattern",
  "pattern-prefix",
  "strict",
  "style",
  "tag-branch",
  "tag-dir",
  "tagged-metadata",
  "vcs"
];
function readSettings(table) {
  const vcs = table.choice("vcs", ["any", ...VCS_KINDS]);
  const commitLength = table.integer("commit-length");
  const otherwise = table.boolean("highest-tag") ? "highest" : "nearest";
  return {
    table,
    vcs: vcs === "any" ? void 0 : vcs,
    selection: table.boolean("latest-tag") ? "latest" : otherwise,
    strict: table.boolean("strict") ?? false,
    allowsShallow: !table.boolean("strict"),
    tagBranch: readTagBranch(table),
    tagDir: table.string("tag-dir") ?? "tags",
    fullCommit: (table.boolean("full-commit") ?? false) || commitLength !== void 0,
    commitLength,
    ignoreUntracked: table.boolean("ignore-untracked") ?? false,
    bumpIndex: readBumpIndex(table),
    spelling: {
      metadata: table.boolean("metadata"),
      dirty: table.boolean("dirty"),
      taggedMetadata: table.boolean("tagged-metadata"),
      format: table.string("format"),
      style: table.choice("style", STYLES),
      commitPrefix: table.string("commit-prefix"),
      escapeWith: table.string("escape-with")
    },
    formatJinja: table.string("format-jinja") || void 0,
    fallbackVersion: table.string("fallback-version") || void 0
  };
}
function checkedOptions(options) {
  options.allowOnly(KEYS);
  options.table("from-file").allowOnly(["source", "pattern"]);
  const given = options.get("bump");
  if (isTable(given)) options.table("bump").allowOnly(["enable", "index"]);
  else if (!Number.isInteger(given)) return options;
  const bump2 = isTable(given) ? { enable: false, index: -1, ...given } : { enable: true, index: given };
  return new Table({ ...options.values, bump: bump2 }, (keys) => options.origin(...keys));
}
function readBumpIndex(table) {
  const value = table.get("bump") ?? false;
  if (typeof value === "boolean") return value ? -1 : void 0;
  if (!isTable(value)) throw table.wrongType("bump", "true, false or a table such as { enable = true, index = 1 }");
  const bump2 = table.table("bump");
  const index = bump2.integer("index") ?? -1;
  return bump2.boolean("enable") ? index : void 0;
}
function readTagBranch(table) {
  const branch = table.string("tag-branch");
  if (branch === void 0 || !/^-|^$|[\s"'\\\0]/.test(branch)) return branch;
  throw new ConfigurationError(`${quote(branch)} is not a branch.`, "Name one branch.", table.origin("tag-branch"));
}

// src/sources/dunamai/history/archival.ts
import { existsSync } from "node:fs";
import path from "node:path";
var REMEDY = "Export the archive again, or delete the file.";
function describeGitArchive(query) {
  const file = findAbove(".git_archival.json", ".git", query);
  if (!file || file.text.includes("$Format:")) return void 0;
  query.context.explain(`${file.name} records the state of an exported Git repository.`);
  const fields = parseJson(file);
  const describe2 = fields.string("describe") || void 0;
  const described = describe2 === void 0 ? void 0 : parseDescribe(describe2.replace(/-dirty$/, ""));
  const [, afterArrow, another] = fields.string("refs")?.split(" -> ") ?? [];
  return {
    tag: chooseTag(described ? [described.tag] : [], query),
    distance: described?.distance ?? 0,
    commit: cut(fields.string(query.settings.fullCommit ? "hash-full" : "hash-short"), query),
    fullCommit: fields.string("hash-full"),
    dirty: describe2?.endsWith("-dirty"),
    branch: another === void 0 ? afterArrow?.split(", ")[0] : void 0,
    timestamp: readTimestamp(fields)
  };
}
function describeMercurialArchive(query) {
  const file = findAbove(".hg_archival.txt", ".hg", query);
  if (!file) return void 0;
  query.context.explain(`${file.name} records the state of an exported Mercurial repository.`);
  const fields = parseArchival(file);
  const latest = fields.get("latesttag") ?? "null";
  const distance = fields.get("latesttagdistance") ?? "1";
  if (!/^\d+$/.test(distance)) {
    throw new ConfigurationError(`The distance ${quote(distance)} is not a number.`, REMEDY, { file: file.name });
  }
  const listed = findAbove(".hgtags", ".hg", query)?.text.split(/\r?\n/);
  const tags = listed?.filter((line) => line.includes(" ")).map((line) => line.slice(line.indexOf(" ") + 1));
  return {
    tag: chooseTag(latest === "null" ? [] : tags?.reverse() ?? [latest], query),
    // The commit that adds a tag does not count.
    distance: Number(distance) - 1,
    commit: cut(fields.get("node"), query),
    fullCommit: fields.get("node"),
    branch: fields.get("branch")
  };
}
function findAbove(name, marker, { context: { project } }) {
  for (let folder = project.folder; ; folder = path.dirname(folder)) {
    const file = project.files.tryRead(path.join(folder, name));
    if (file || folder === project.files.root || existsSync(path.join(folder, marker))) return file;
  }
}
function parseJson(file) {
  const origin = { file: file.name };
  const flaw = unlikePlainUtf8(file);
  if (flaw) throw new ConfigurationError(`The file ${flaw}, which dunamai cannot read.`, REMEDY, origin);
  let values;
  try {
    values = JSON.parse(file.text);
  } catch (error) {
    throw new ConfigurationError(`Not valid JSON: ${quote(messageOf(error))}.`, REMEDY, origin);
  }
  if (!isTable(values)) throw new ConfigurationError("The file does not hold a JSON object.", REMEDY, origin);
  return Table.at(origin, Object.fromEntries(Object.entries(values).filter(([, value]) => value !== null)));
}
function readTimestamp(fields) {
  const text = fields.string("timestamp");
  if (!text) return void 0;
  const date = new Date(text);
  if (/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(Z|[+-]\d\d:?\d\d)$/.test(text) && !Number.isNaN(date.getTime())) return date;
  throw new ConfigurationError(`${quote(text)} is not a date as %cI spells it.`, REMEDY, fields.origin("timestamp"));
}

// src/sources/dunamai/history/git.ts
async function describeGit(git, query) {
  const { fullCommit, ignoreUntracked } = query.settings;
  const [head, tags, name] = await Promise.all([git.head(), git.tags(), git.branch(), refuseShallow(git, query)]);
  const branch = tags.some((tag2) => tag2.name === name) ? `heads/${name}` : name;
  if (!head) return { tag: chooseTag([], query), distance: 0, dirty: true, branch, fullCommit: void 0 };
  const tag = chooseTag(await contenders(git, query), query);
  return {
    tag,
    distance: await git.countSince(tag),
    commit: cut(fullCommit ? head.commit : head.shortCommit, query),
    fullCommit: head.commit,
    dirty: ignoreUntracked ? (await git.changedFiles()).length > 0 : !await git.hasEmptyStatus(),
    branch,
    timestamp: head.committedAt.date
  };
}
async function refuseShallow(git, { settings: { allowsShallow, table } }) {
  if (allowsShallow || !await git.isShallow()) return;
  throw new VcsError(
    "The repository is shallow, which strict mode does not allow.",
    "Check it out with `fetch-depth: 0`.",
    table.origin("strict")
  );
}
async function contenders(git, query) {
  const { tagBranch = "HEAD" } = query.settings;
  const found = tagBranch === "HEAD" ? await decisiveTag(git, query) : ASK_GIT;
  if (found === ASK_GIT) return orderAllTags(git, tagBranch);
  return found ? [found.name] : [];
}
async function decisiveTag(git, { settings, pattern }) {
  const latest = () => firstInOrder(git, pattern, () => true);
  if (settings.selection === "latest") return latest();
  if (settings.selection === "highest") {
    const names = (await git.tags()).map((tag) => tag.name);
    const highest = undisputedHighest(names, pattern);
    return highest && await firstInOrder(git, pattern, (name) => name === highest) || ASK_GIT;
  }
  const nearest = await firstInOrder(git, pattern, (name) => pattern.matches(name));
  return nearest ?? (settings.strict ? latest() : void 0);
}
var LONG_WALK = 1e3;
async function firstInOrder(git, pattern, wants) {
  const tags = await git.tags();
  const isWanted = (tag) => wants(tag.name);
  return git.search(
    (graph) => pattern.batch(() => {
      const byCommit = tagsByCommit(graph, tags);
      const tagged = graph.topologicalOrder().filter((commit2) => byCommit.has(commit2));
      const commit = tagged.find((each) => byCommit.get(each)?.some(isWanted));
      if (commit === void 0) {
        return graph.isComplete || graph.size > LONG_WALK && !tags.some(isWanted) ? void 0 : READ_MORE;
      }
      if (graph.hasSkew || graph.parentsOf(commit).length === 0 && commit !== tagged.at(-1)) return ASK_GIT;
      if (!graph.ancestry(commit)) return READ_MORE;
      return newestFirst(byCommit.get(commit) ?? [], graph.dateOf(commit)).find(isWanted);
    })
  );
}
async function orderAllTags(git, revision) {
  const simplified = ["--simplify-by-decoration", "--topo-order", "--decorate=full", "--decorate-refs=refs/tags/"];
  const [tags, reachable, log] = await Promise.all([
    git.tags(),
    git.reachableTags(revision).then((names) => new Set(names)),
    git.query(["log", ...simplified, "--format=%H %ct", revision, "--"])
  ]);
  const commits = linesOf(log).map((line) => line.split(" "));
  const groups = new Map(commits.map(([id, date]) => [id, { date: Number(date), tags: [] }]));
  const unlisted = { date: 0, tags: [] };
  for (const tag of tags) if (reachable.has(tag.name)) (groups.get(tag.commit) ?? unlisted).tags.push(tag);
  return [...groups.values(), unlisted].flatMap((group) => newestFirst(group.tags, group.date)).map((tag) => tag.name);
}
function newestFirst(tags, commitDate) {
  return tags.toSorted((a, b) => (b.createdAt || commitDate) - (a.createdAt || commitDate));
}

// src/sources/dunamai/history/index.ts
async function describeHistory(query) {
  const { project, repositories } = query.context;
  const { vcs, table } = query.settings;
  const kinds = VCS_KINDS.filter((kind2) => vcs === void 0 || kind2 === vcs);
  const archived = kinds.includes("git") && describeGitArchive(query) || kinds.includes("mercurial") && describeMercurialArchive(query);
  if (archived) return archived;
  const kind = kinds.find((each) => findRoot(project.folder, each));
  const git = kind === "git" ? repositories.git(project.folder) : void 0;
  if (git) return describeGit(git, query);
  const described = kind && kind !== "git" && await (await import("./sources-dunamai-history-other-vcs.js")).describeOther(kind, query);
  if (described) return described;
  throw new NoVcsError(
    `The project is not in a ${vcs === void 0 ? "" : `${vcs} `}repository.`,
    "Check it out with its history (actions/checkout needs git installed for that), or set `fallback-version`.",
    table.origin("vcs")
  );
}

// src/sources/dunamai/reading.ts
var NO_TAG = { base: "0.0.0" };
async function readHistory(context, settings, dialect) {
  const query = { context, settings, pattern: new TagPattern(settings.table) };
  const { table, fallbackVersion } = settings;
  try {
    return await readTags(query, dialect);
  } catch (error) {
    const isCaught = error instanceof NoVcsError || error instanceof VcsError || error instanceof NoTagError;
    if (!isCaught || fallbackVersion === void 0 || !context.allowFallback) throw error;
    const message = `${error.message} So \`fallback-version\` stands in.`;
    context.explain(message);
    const origin = table.origin("fallback-version");
    return {
      version: await spell({ base: fallbackVersion, distance: 0 }, query, dialect),
      from: "`fallback-version`",
      origin,
      fallback: { message, remedy: error.remedy, ...origin }
    };
  }
}
async function resolveVersion(query) {
  const { context } = query;
  const description = await describe(query);
  const { tag, distance, fullCommit, dirty = false, branch } = description;
  const state = { tag, distance, commit: fullCommit, dirty, branch };
  context.explain(`By dunamai's rules, ${SELECTIONS[query.settings.selection]}: ${describeState(state)}.`);
  const tagged = tag === void 0 ? NO_TAG : await partsOfTag(tag, query);
  const next = distance > 0 ? await nextParts(tagged, state, query) : void 0;
  if (next) context.explain(`There are commits since ${plain(tagged)}, so it is bumped to ${plain(next)}.`);
  const version = { ...description, ...next ?? tagged, leadsUp: next !== void 0 };
  return { version, state, baseVersion: plain(tagged), nextVersion: next && plain(next) };
}
var SELECTIONS = {
  nearest: "the nearest matching tag counts",
  latest: "only the latest tag counts",
  highest: "the highest matching tag counts"
};
async function readTags(query, dialect) {
  const { context, settings } = query;
  const { version, ...steps } = await resolveVersion(query);
  const spelled = await context.step("format", steps, () => spell(version, query, dialect));
  const fields = Object.entries(placeholders(version, settings.spelling));
  return {
    ...steps,
    version: spelled,
    from: describeState(steps.state),
    origin: settings.table.origin(),
    fallback: steps.state.tag === void 0 ? noMatchingTag(query) : void 0,
    templateFields: Object.fromEntries(fields.map(([name, value]) => [name, String(value)]))
  };
}
function noMatchingTag({ pattern }) {
  return {
    message: `No tag in this history matches the pattern, so ${NO_TAG.base} stands in.`,
    remedy: `Tag a release, such as ${pattern.prefix}v1.0.0. For tags with no "v", set \`pattern = "default-unprefixed"\`.`,
    ...pattern.origin
  };
}
async function describe(query) {
  const { context, settings } = query;
  const state = await context.step("describe", { folder: context.project.folder }, async () => {
    const description = await describeHistory(query);
    return { ...description, commit: description.fullCommit, dirty: description.dirty ?? false, description };
  });
  if ("description" in state) return state.description;
  const commit = settings.fullCommit ? cut(state.commit, query) : state.commit?.slice(0, 7);
  return { ...state, commit, fullCommit: state.commit };
}
async function partsOfTag(tag, { context, pattern }) {
  let own;
  const text = await context.step("tag-to-version", { tag }, () => {
    own = pattern.parse(tag);
    return own ? plain(own) : tag;
  });
  return own ?? partsOfText(text);
}
async function nextParts(tagged, state, query) {
  const { bumpIndex, table } = query.settings;
  let own;
  const text = await query.context.step("next-version", { version: plain(tagged), state }, () => {
    own = { parts: bumpIndex === void 0 ? void 0 : blame(table.origin("bump"), () => bump(tagged, bumpIndex)) };
    return plain(own.parts ?? tagged);
  });
  return own ? own.parts : partsOfText(text);
}
function tryPartsOfText(text) {
  return new TagPattern(Table.at({}, { pattern: "default-unprefixed" })).parse(text);
}
function partsOfText(text) {
  const parts = tryPartsOfText(text);
  if (parts) return parts;
  throw new InvalidVersionError(
    `A plugin's step gave ${quote(text)}, which dunamai's rules cannot take apart.`,
    "Make it give release numbers with at most one stage, such as 1.2.3rc1."
  );
}
function plain(parts) {
  return trySerialize({ ...parts, distance: 0 }) ?? `${parts.base}${parts.stage ?? ""}${parts.revision ?? ""}`;
}
async function spell(version, { context, settings }, dialect) {
  const { table, formatJinja, spelling } = settings;
  if (formatJinja === void 0) {
    const [key] = ["format", "style"].filter((each) => table.has(each));
    const text2 = blame(key ? table.origin(key) : table.origin(), () => serialize(version, spelling));
    context.explain(`${key ? `The \`${key}\` setting` : "The PEP 440 style"} spells that ${quote(text2)}.`);
    return text2;
  }
  const { renderJinja } = await import("./sources-dunamai-jinja.js");
  const text = blame(table.origin("format-jinja"), () => {
    const rendered = renderJinja(formatJinja, version, { env: context.env, settings, dialect });
    return spelling.style ? checkStyle(rendered, spelling.style) : rendered;
  });
  context.explain(`The \`format-jinja\` template spells that ${quote(text)}.`);
  return text;
}

export {
  TagPattern,
  readSettings,
  checkedOptions,
  readHistory,
  resolveVersion,
  tryPartsOfText
};
