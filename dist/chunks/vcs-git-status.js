import {
  tagMatcher
} from "./vcs-git-globs.js";
import {
  parseTimestamp
} from "./vcs-repository.js";
import {
  linesOf,
  programFailure,
  runProcess
} from "./vcs-program.js";
import {
  NoVcsError,
  VcsError,
  quote
} from "./errors.js";

// src/vcs/git/command.ts
import { existsSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
var PLAIN_OUTPUT = [
  ["color.ui", "false"],
  ["log.showSignature", "false"],
  ["i18n.logOutputEncoding", "UTF-8"],
  ["core.fsmonitor", "false"]
];
var FOREIGN_VARIABLE = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|\w+_PATHSPECS)$/;
var GitCommand = class {
  root;
  #env;
  /** `trusted` lifts git's ownership check for this repository, for these calls alone. */
  constructor(root, env, trusted) {
    this.root = root;
    const trust = trusted ? [["safe.directory", root.replaceAll("\\", "/")]] : [];
    const inherited = Object.fromEntries(Object.entries(env).filter(([name]) => !FOREIGN_VARIABLE.test(name)));
    const quiet = { LC_ALL: "C", LANGUAGE: "C", GIT_OPTIONAL_LOCKS: "0", GIT_TERMINAL_PROMPT: "0" };
    this.#env = withConfig({ ...inherited, ...quiet }, [...PLAIN_OUTPUT, ...trust]);
  }
  /** The folder that holds the objects and refs, which a worktree or submodule keeps elsewhere. */
  commonFolder() {
    const marker = path.join(this.root, ".git");
    const own = statSync(marker).isFile() ? followPointer(marker) : marker;
    const pointer = path.join(own, "commondir");
    return existsSync(pointer) ? followPointer(pointer) : own;
  }
  /** Gives the result whatever the exit status, unless git cannot work here at all. */
  async attempt(args, options = {}) {
    const env = withConfig({ ...this.#env, ...options.env }, options.config ?? []);
    const result = await runProcess("git", args, { ...options, cwd: this.root, env });
    if (!result) {
      throw new NoVcsError("git is not installed, or not on PATH.", "Install git before the checkout step.");
    }
    if (result.stderr.includes("dubious ownership")) {
      throw new VcsError(
        `git refuses ${quote(this.root)} because another user owns it (dubious ownership).`,
        "If you trust it, add it with `git config --global --add safe.directory <folder>`."
      );
    }
    return result;
  }
  /** Gives standard output, and fails if git does. */
  async run(args, options) {
    const result = await this.attempt(args, options);
    if (result.status !== 0) throw gitFailure(args, result);
    return result.stdout;
  }
};
function gitFailure(args, result) {
  return programFailure("git", args, result);
}
function followPointer(file) {
  return path.resolve(path.dirname(file), readFileSync(file, "utf8").replace(/^gitdir: |\r?\n$/g, ""));
}
function withConfig(env, config) {
  const first = Number(env.GIT_CONFIG_COUNT) || 0;
  const entries = config.flatMap(([key, value], index) => [
    [`GIT_CONFIG_KEY_${first + index}`, key],
    [`GIT_CONFIG_VALUE_${first + index}`, value]
  ]);
  return { ...env, ...Object.fromEntries(entries), GIT_CONFIG_COUNT: String(first + config.length) };
}

// src/vcs/git/repository.ts
import { existsSync as existsSync2 } from "node:fs";
import path2 from "node:path";

// src/vcs/git/graph.ts
var CommitGraph = class {
  size;
  /** Some commit is older than its parent, which can make git's own walks stop early and miscount. */
  hasSkew;
  /** The walk met no commit before one of its children. Equal dates can break this without any skew. */
  childrenComeFirst;
  #numbers = /* @__PURE__ */ new Map();
  #parents;
  #dates;
  #order;
  /** Takes lines of `<commit date> <id> <parent id>...`. */
  constructor(lines) {
    this.size = lines.length;
    this.#dates = lines.map((line) => Number.parseInt(line, 10));
    for (const line of lines) this.#number(line.split(" ", 2)[1] ?? "");
    this.#parents = lines.map((line) => {
      const parents = line.trimEnd().split(" ").slice(2);
      return parents.map((id) => this.#number(id));
    });
    this.hasSkew = this.#someEdge((child, parent) => this.dateOf(parent) > this.dateOf(child));
    this.childrenComeFirst = !this.#someEdge((child, parent) => parent < child);
  }
  get isComplete() {
    return this.#numbers.size === this.size;
  }
  /** Undefined for a commit that was not read. */
  numberOf(id) {
    const number = this.#numbers.get(id);
    return number !== void 0 && number < this.size ? number : void 0;
  }
  parentsOf(commit) {
    return this.#parents[commit] ?? [];
  }
  dateOf(commit) {
    return this.#dates[commit] ?? 0;
  }
  /**
   * Which commits are `commit` or its ancestors, as 1s. Undefined unless every unread commit is one of them,
   * which proves that all the others, and every child of `commit`, have been read.
   */
  ancestry(commit) {
    const reached = new Uint8Array(this.#numbers.size);
    const pending = [commit];
    for (let next = pending.pop(); next !== void 0; next = pending.pop()) {
      if (!reached[next]) pending.push(...this.parentsOf(next));
      reached[next] = 1;
    }
    return reached.includes(0, this.size) ? void 0 : reached;
  }
  /** The order of `git log --topo-order`. It is certain up to any commit whose `ancestry` is. */
  topologicalOrder() {
    if (this.#order) return this.#order;
    const waitingChildren = new Int32Array(this.#numbers.size);
    const wait = (commit, change) => {
      waitingChildren[commit] = (waitingChildren[commit] ?? 0) + change;
      return waitingChildren[commit];
    };
    for (const parents of this.#parents) for (const parent of parents) wait(parent, 1);
    const order = [];
    const ready = this.size > 0 ? [0] : [];
    for (let commit = ready.pop(); commit !== void 0; commit = ready.pop()) {
      order.push(commit);
      for (const parent of this.parentsOf(commit)) if (wait(parent, -1) === 0) ready.push(parent);
    }
    this.#order = order;
    return order;
  }
  #number(id) {
    if (!this.#numbers.has(id)) this.#numbers.set(id, this.#numbers.size);
    return this.#numbers.get(id) ?? 0;
  }
  #someEdge(test) {
    return this.#parents.some((parents, child) => parents.some((parent) => test(child, parent)));
  }
};
function countOutside(ancestry) {
  return ancestry.reduce((count, isAncestor) => count + 1 - isAncestor, 0);
}
var READ_MORE = /* @__PURE__ */ Symbol("read more");
var ASK_GIT = /* @__PURE__ */ Symbol("ask git");

// src/vcs/git/tags.ts
var FORMAT = "--format=%(refname:strip=2) %(objectname) %(object) %(type) %(creatordate:unix) %(tag)";
async function listTags(query) {
  const rows = linesOf(await query(["for-each-ref", FORMAT, "refs/tags"])).map((line) => line.split(" "));
  const peeled = rows.some((row) => row[3] === "tag") ? await peelTags(query) : void 0;
  return rows.map(([name = "", object = "", target = "", type, createdAt, ...innerName]) => ({
    name,
    commit: peeled?.get(`refs/tags/${name}^{}`) ?? (target || object),
    annotated: target !== "",
    createdAt: Number(createdAt) || 0,
    isIrregular: target !== "" && (type === "tag" || innerName.join(" ") !== name)
  }));
}
async function peelTags(query) {
  const rows = linesOf(await query(["show-ref", "--tags", "--dereference"])).map((line) => line.split(" "));
  return new Map(rows.map(([id, ref]) => [ref, id]));
}
function tagsByCommit(graph, tags) {
  const byCommit = /* @__PURE__ */ new Map();
  for (const tag of tags) {
    const commit = graph.numberOf(tag.commit);
    if (commit === void 0) continue;
    if (!byCommit.has(commit)) byCommit.set(commit, []);
    byCommit.get(commit)?.push(tag);
  }
  return byCommit;
}

// src/vcs/git/describe.ts
function describeArgs(options) {
  return [
    "describe",
    "--long",
    ...options.annotatedOnly ? [] : ["--tags"],
    ...options.firstParent ? ["--first-parent"] : [],
    ...options.abbrev === void 0 ? [] : [`--abbrev=${options.abbrev}`],
    ...options.candidates === void 0 ? [] : [`--candidates=${options.candidates}`],
    ...(options.match ?? []).map((glob) => `--match=${glob}`),
    ...(options.exclude ?? []).map((glob) => `--exclude=${glob}`)
  ];
}
function describeSearch(tags, options) {
  const { annotatedOnly, firstParent, abbrev = 1, candidates = 1 } = options;
  if (abbrev < 1 || candidates < 1) return () => ASK_GIT;
  const accepts = tagMatcher(options);
  const eligible = tags.filter((tag) => accepts(tag.name) && (tag.annotated || !annotatedOnly));
  return (graph) => {
    if (eligible.length === 0) return void 0;
    const byCommit = tagsByCommit(graph, eligible);
    const found = (firstParent ? alongFirstParents : acrossAllParents)(graph, byCommit);
    if (typeof found !== "object") return found;
    const tag = (byCommit.get(found.commit) ?? []).reduce(preferred);
    return tag.isIrregular ? ASK_GIT : { tag: tag.name, distance: found.distance };
  };
}
function alongFirstParents(graph, tagged) {
  let distance = 0;
  for (let commit = 0; commit !== void 0; commit = graph.parentsOf(commit)[0]) {
    if (commit >= graph.size) return READ_MORE;
    if (tagged.has(commit)) return { commit, distance };
    distance++;
  }
  return void 0;
}
function acrossAllParents(graph, tagged) {
  const [commit, ...others] = [...tagged.keys()].sort((a, b) => a - b);
  if (commit === void 0) return graph.isComplete ? void 0 : READ_MORE;
  const ancestry = graph.ancestry(commit);
  if (!ancestry) return READ_MORE;
  if (!graph.childrenComeFirst || !others.every((other) => ancestry[other])) return ASK_GIT;
  return { commit, distance: countOutside(ancestry) };
}
function preferred(kept, next) {
  return next.annotated && (!kept.annotated || next.createdAt > kept.createdAt) ? next : kept;
}

// src/vcs/git/status.ts
var STATUS_ARGS = ["status", "--porcelain=v2", "--branch", "--no-ahead-behind", "--no-renames", "-z"];
var SAME_AS_HEAD = /^1 (AD |\.M S\.\.U )/;
function parseStatus(output) {
  const status = { commit: void 0, branch: void 0, changed: [], untracked: [], isEmpty: true };
  for (const entry of output.split("\0").filter(Boolean)) {
    const [kind, key, value] = entry.split(" ", 3);
    const after = (fields) => entry.split(" ").slice(fields).join(" ");
    if (kind !== "#") status.isEmpty = false;
    if (kind === "#" && key === "branch.oid" && value !== "(initial)") status.commit = value;
    else if (kind === "#" && key === "branch.head" && value !== "(detached)") status.branch = value;
    else if (kind === "1" && !SAME_AS_HEAD.test(entry)) status.changed.push(after(8));
    else if (kind === "u") status.changed.push(after(10));
    else if (kind === "?") status.untracked.push(after(1));
  }
  return status;
}

// src/vcs/git/repository.ts
var WINDOWS = [100, 4e3, 25e3];
var NOTHING_DESCRIBES = /No names found|No (annotated )?tags can describe|no tag exactly|valid object name HEAD/;
var GitRepository = class {
  kind = "git";
  root;
  command;
  #answers = /* @__PURE__ */ new Map();
  #firstDescribe;
  constructor(command) {
    this.command = command;
    this.root = command.root;
  }
  /** Drops remembered answers, after a change to the repository. */
  forget() {
    this.#answers.clear();
    this.#firstDescribe = void 0;
  }
  /** A read-only command, run once however often it is asked. */
  tryQuery(args) {
    return this.#remember(["git", ...args].join("\0"), () => this.command.attempt(args));
  }
  async query(args) {
    const result = await this.tryQuery(args);
    if (result.status !== 0) throw gitFailure(args, result);
    return result.stdout;
  }
  async commit() {
    return (await this.#status()).commit;
  }
  async head() {
    const [{ commit, branch }, [newest = ""]] = await Promise.all([this.#status(), this.#newestCommits()]);
    if (commit === void 0) return void 0;
    const [, shortCommit = "", committed = "", authored = ""] = newest.split("	");
    return {
      commit,
      shortCommit,
      branch,
      committedAt: parseTimestamp(committed),
      authoredAt: parseTimestamp(authored)
    };
  }
  /** The checked-out branch, even before its first commit. */
  async branch() {
    return (await this.#status()).branch;
  }
  async changedFiles() {
    return (await this.#status()).changed;
  }
  async untrackedFiles() {
    return (await this.#status()).untracked;
  }
  /** Whether `git status --porcelain` would print nothing at all. */
  async hasEmptyStatus() {
    return (await this.#status()).isEmpty;
  }
  tags() {
    return this.#remember("tags", () => listTags((args) => this.query(args)));
  }
  /** The names of the tags in HEAD's history, or in another revision's. Walks all of it. */
  async reachableTags(revision = "HEAD") {
    return linesOf(
      await this.query(["for-each-ref", `--merged=${revision}`, "--format=%(refname:strip=2)", "refs/tags"])
    );
  }
  /** Runs a search on ever more of HEAD's history until it can tell. All searches share the reads. */
  async search(search) {
    for (const window of WINDOWS) {
      const answer = search(await this.#graph(window));
      if (answer !== READ_MORE) return answer;
    }
    return ASK_GIT;
  }
  /** Undefined when no tag describes HEAD. */
  async describe(options = {}) {
    const args = describeArgs(options);
    this.#firstDescribe ??= args.join("\0");
    if (this.#firstDescribe !== args.join("\0")) {
      const [tags, shortCommit2] = await Promise.all([this.tags(), this.#abbreviate(options.abbrev)]);
      const nearest = shortCommit2 ? await this.search(describeSearch(tags, options)) : ASK_GIT;
      if (nearest !== ASK_GIT) return nearest && { ...nearest, shortCommit: shortCommit2 };
    }
    const result = await this.tryQuery(args);
    const [, tag, distance, shortCommit = ""] = /^(.+)-(\d+)-g([0-9a-f]+)\n$/s.exec(result.stdout) ?? [];
    if (tag !== void 0) return { tag, distance: Number(distance), shortCommit };
    if (NOTHING_DESCRIBES.test(result.stderr)) return void 0;
    throw gitFailure(args, result);
  }
  /** The commits in HEAD's history that are not in the tag's; all of them without a tag. */
  async countSince(tag) {
    const id = tag === void 0 ? void 0 : (await this.tags()).find(({ name }) => name === tag)?.commit;
    const count = await this.search((graph) => {
      if (id === void 0) return tag === void 0 && graph.isComplete ? graph.size : ASK_GIT;
      const commit = graph.numberOf(id);
      const ancestry = commit === void 0 ? void 0 : graph.ancestry(commit);
      if (graph.hasSkew || !ancestry && graph.isComplete) return ASK_GIT;
      return ancestry ? countOutside(ancestry) : READ_MORE;
    });
    return count === ASK_GIT ? Number(await this.query(["rev-list", "--count", rangeSince(tag), "--"])) : count;
  }
  /** The full messages of the commits since a tag, newest first; with an absolute `folder`, of those that touch it. */
  async messagesSince(tag, folder) {
    const within = folder === void 0 || path2.resolve(this.root, folder) === this.root ? [] : [this.#pathspec(folder)];
    const args = ["log", "-z", "--ignore-missing", "--no-follow", "--format=%B", rangeSince(tag), "--", ...within];
    return (await this.query(args)).split("\0").slice(0, -1);
  }
  /** Those of the paths that are tracked files, spelled as they were given: absolute, or from the root. */
  async trackedAmong(paths) {
    const tracked = new Set(await this.#listTracked(paths.map((each) => this.#pathspec(each))));
    return paths.filter((each) => tracked.has(this.#relative(each)));
  }
  /** Whether anything at or under one of the paths is tracked, in any letter case. */
  async tracksAny(paths) {
    return (await this.#listTracked(paths.map((each) => this.#pathspec(each, "literal,icase")))).length > 0;
  }
  async isShallow() {
    return existsSync2(path2.join(this.command.commonFolder(), "shallow"));
  }
  #remember(key, work) {
    if (!this.#answers.has(key)) this.#answers.set(key, work());
    return this.#answers.get(key);
  }
  #status() {
    return this.#remember("status", async () => parseStatus(await this.query(STATUS_ARGS)));
  }
  /** One process tells of HEAD and gives the first window of history. */
  async #newestCommits() {
    const format = "--format=%ct %H %P%x09%h%x09%cI%x09%aI";
    return linesOf(await this.query(["log", `--max-count=${WINDOWS[0]}`, "--ignore-missing", format, "HEAD", "--"]));
  }
  #graph(window) {
    return this.#remember(`graph ${window}`, async () => {
      if (window === WINDOWS[0]) {
        return new CommitGraph((await this.#newestCommits()).map((line) => line.slice(0, line.indexOf("	"))));
      }
      const args = ["rev-list", `--max-count=${window}`, "--timestamp", "--parents", "HEAD", "--"];
      return new CommitGraph(linesOf(await this.command.run(args)));
    });
  }
  /** HEAD's id at a length, or at git's own; empty before the first commit. */
  async #abbreviate(length) {
    if (length === void 0) return (await this.head())?.shortCommit ?? "";
    return (await this.tryQuery(["rev-parse", "--verify", "--quiet", `--short=${length}`, "HEAD"])).stdout.trim();
  }
  #relative(target) {
    return path2.relative(this.root, path2.resolve(this.root, target)).split(path2.sep).join("/");
  }
  #pathspec(target, magic = "literal") {
    return `:(${magic})${this.#relative(target)}`;
  }
  async #listTracked(pathspecs) {
    const args = ["ls-files", "-z", "--", ...pathspecs.join(" ").length < 1e4 ? pathspecs : []];
    return pathspecs.length === 0 ? [] : (await this.query(args)).split("\0").filter(Boolean);
  }
};
function rangeSince(tag) {
  return tag === void 0 ? "HEAD" : `refs/tags/${tag}..HEAD`;
}

export {
  GitCommand,
  READ_MORE,
  ASK_GIT,
  tagsByCommit,
  GitRepository
};
