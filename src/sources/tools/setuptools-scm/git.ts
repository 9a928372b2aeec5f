import path from "node:path";
import { ConfigurationError, NoTagError, type Problem, quote } from "../../../errors.ts";
import type { Described, GitRepository } from "../../../vcs/git/repository.ts";
import type { Head } from "../../../vcs/repository.ts";
import type { SourceContext } from "../../source.ts";
import { readDescribeText } from "./archives.ts";
import { type DescribeCommand, describeCommand } from "./describe-command.ts";
import type { History } from "./history.ts";
import { requireRelease } from "./release.ts";
import { pathFrom, type Settings } from "./settings.ts";
import type { TagReader } from "./tags.ts";

const PRE_PARSE = ["warn_on_shallow", "fail_on_shallow", "fetch_on_shallow", "fail_on_missing_submodules"] as const;

export async function gitHistory(
  context: SourceContext,
  settings: Settings,
  tags: TagReader,
  git: GitRepository,
): Promise<History> {
  const command = describeCommand(settings, tags);
  const scope = scopePaths(settings, git);
  const [described, head, changed, buildFailure] = await Promise.all([
    // git cannot give the distance, which is always asked for, without an id.
    git.describe(command.options.abbrev === 0 ? { ...command.options, abbrev: 7 } : command.options),
    git.head(),
    git.changedFiles(),
    preParseFailure(context, settings, git, scope !== undefined),
  ]);
  if (!head) {
    requireRelease(settings.release, 8, "A repository with no commit");
    return {
      tag: undefined,
      distance: 0,
      dirty: true,
      commit: undefined,
      node: undefined,
      ...untagged(settings, tags),
    };
  }
  if (!described && command.switches.has("--always")) {
    throw new NoTagError(
      "No tag matches, so `--always` makes setuptools-scm read the commit's id as a version.",
      "Add a version tag, or remove `--always`.",
      command.origin,
    );
  }
  const found = described
    ? { ...asPrinted(described, head, command, settings), dirty: changed.length > 0 && command.switches.has("--dirty") }
    : {
        ...untagged(settings, tags),
        tag: undefined,
        distance: await git.countSince(),
        node: `g${settings.release >= 9 ? head.commit : head.commit.slice(0, 7)}`,
        dirty: changed.length > 0,
      };
  const { date, offsetMinutes } = head.committedAt;
  return {
    ...found,
    ...(scope && (await measureScope(git, settings, scope, found.tag))),
    commit: head.commit,
    branch: head.branch,
    nodeDate: settings.release >= 9 ? date : new Date(date.getTime() + offsetMinutes * 60_000),
    buildFailure,
  };
}

/** What the tool makes of the command's output, which can be the tag alone. */
function asPrinted(
  { tag, distance, shortCommit }: Described,
  head: Head,
  { options, switches, isConfigured }: DescribeCommand,
  { release }: Settings,
): Pick<History, "tag" | "distance" | "node"> {
  const isBare = options.abbrev === 0 || (distance === 0 && !switches.has("--long"));
  if (isBare) return readDescribeText(tag, release);
  const isUnabbreviated = release >= 9 && !isConfigured;
  return { tag, distance, node: `g${isUnabbreviated ? head.commit : shortCommit}` };
}

function untagged({ table, release }: Settings, tags: TagReader): { base: string } {
  if (release === 7) return { base: tags.version("0.0") };
  const written = (release >= 9 && table.string("fallback_version")) || "0.0";
  const base = tags.spell(written);
  if (base !== undefined) return { base };
  throw new ConfigurationError(
    `No tag matches, and the fallback ${quote(written)} is not a version.`,
    "Set it to a version such as 0.0.0.",
    table.origin("fallback_version"),
  );
}

/** The paths whose commits alone are counted; undefined when all are. */
function scopePaths({ table, release, projectFolder }: Settings, git: GitRepository): string[] | undefined {
  const options = table.table("scm", "git");
  const scope = options.get("distance_scope") ?? false;
  if (scope === false) return undefined;
  const origin = options.origin("distance_scope");
  requireRelease(release, 10, "A distance scope", origin);
  const others = scope === true ? [] : (options.strings("distance_scope") ?? []);
  const own = pathFrom(git.root, projectFolder);
  if (own !== "" && !others.some((other) => other === "" || other.includes("\0") || path.isAbsolute(other))) {
    return [own, ...others];
  }
  throw new ConfigurationError(
    "A distance scope needs a project below the repository's root, and paths relative to that root.",
    "Point `root` at the repository's root and correct the paths, or remove the scope.",
    origin,
  );
}

async function measureScope(
  git: GitRepository,
  { table }: Settings,
  paths: readonly string[],
  tag: string | undefined,
): Promise<Pick<History, "distance" | "dirty">> {
  const walk = table.table("scm", "git").choice("distance_count", ["full-history", "first-parent"]) ?? "full-history";
  const range = tag === undefined ? "HEAD" : `refs/tags/${tag}..HEAD`;
  const [count, status] = await Promise.all([
    git.query(["rev-list", "--count", `--${walk}`, range, "--", ...paths]),
    git.query(["status", "--porcelain", "--untracked-files=no", "--", ...paths]),
  ]);
  return { distance: Number(count), dirty: status !== "" };
}

/** Why the tool would stop before it describes anything. */
async function preParseFailure(
  { project }: SourceContext,
  { table, release }: Settings,
  git: GitRepository,
  isScoped: boolean,
): Promise<Problem | undefined> {
  const options = table.table("scm", "git");
  const check = options.choice("pre_parse", PRE_PARSE);
  const origin = options.origin(isScoped ? "distance_scope" : "pre_parse");
  if ((isScoped || check === "fail_on_shallow") && (await git.isShallow())) {
    const isExcused = release >= 10 && (await git.describe({ candidates: 0 })) !== undefined;
    const message = "With this setting, setuptools-scm refuses a shallow checkout.";
    if (!isExcused) return { message, remedy: "Check out with `fetch-depth: 0`.", ...origin };
  }
  if (check !== "fail_on_missing_submodules" || !project.files.isFile(path.join(git.root, ".gitmodules"))) {
    return undefined;
  }
  const { status, stdout } = await git.tryQuery(["submodule", "status"]);
  if (status !== 0 || (stdout !== "" && !/^-/m.test(stdout))) return undefined;
  const message = "With this setting, setuptools-scm refuses a checkout whose submodules are missing.";
  return { message, remedy: "Check out with `submodules: recursive`.", ...options.origin("pre_parse") };
}
