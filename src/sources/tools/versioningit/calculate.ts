import { NoTagError, type Problem, quote, withOrigin } from "../../../errors.ts";
import type { Table } from "../../../project/table.ts";
import type { SourceContext } from "../../source.ts";
import { builtInMethod, type Config, type Step } from "./config.ts";
import { type Description, stateName } from "./description.ts";
import { formatState } from "./format.ts";
import { describeGit, describeGitArchive } from "./git.ts";
import { nextVersion } from "./next-version.ts";
import { tagReader } from "./tag-to-version.ts";

/** What the steps have found so far. When one fails and default-version stands in, templates still get the rest. */
export interface Progress {
  description?: Description;
  baseVersion?: string;
  nextVersion?: string;
  fallback?: Problem;
}

/** Runs the steps from the repository to the version. */
export async function calculate(context: SourceContext, { steps }: Config, progress: Progress): Promise<string> {
  const { step, explain, project } = context;
  const defaultTag = steps.vcs.method && steps.vcs.params.string("default-tag");
  const state = await step("describe", { folder: project.folder }, () => describe(context, steps.vcs));
  const tag = state.tag ?? defaultTag;
  if (tag === undefined) throw noTag(steps.vcs.params);
  progress.description = state;
  if (state.tag === undefined) progress.fallback = usingDefaultTag(tag, steps.vcs.params);
  explain(progress.fallback?.message ?? `The nearest tag is ${tag}, at a distance of ${state.distance}.`);

  const base = await step("tag-to-version", { tag }, async () => {
    builtInMethod(steps.tag2version);
    return (await tagReader(steps.tag2version.params))(tag);
  });
  progress.baseVersion = base;

  const next = await step("next-version", { version: base, state }, () =>
    withOrigin(steps.tag2version.params.origin(), () => nextVersion(builtInMethod(steps["next-version"]), base)),
  );
  progress.nextVersion = next;
  explain(`The tag's version is ${base}, and the next is ${next}.`);
  if (stateName(state) === "exact") return base;

  const versions = { baseVersion: base, nextVersion: next };
  return step("format", { state, ...versions }, () => {
    builtInMethod(steps.format);
    return formatState(context, steps.format.params, state, versions);
  });
}

async function describe(context: SourceContext, vcs: Step<"vcs">): Promise<Description> {
  const method = builtInMethod(vcs);
  if (method === "hg") return (await import("./mercurial.ts")).describeMercurial(context, vcs.params);
  return (method === "git" ? describeGit : describeGitArchive)(context, vcs.params);
}

function noTag(params: Table): NoTagError {
  const filter = ["match", "exclude", "pattern", "describe-subst"].find((key) => params.has(key));
  return new NoTagError(
    `No tag ${filter ? `that \`${filter}\` allows ` : ""}is in the history of this commit.`,
    "Tag a commit, fetch the whole history (`fetch-depth: 0`), or set `default-tag` in the vcs table.",
    filter ? params.origin(filter) : params.origin(),
  );
}

function usingDefaultTag(tag: string, params: Table): Problem {
  return {
    message: `No tag matched, so default-tag ${quote(tag)} stands in.`,
    remedy: "Tag a release.",
    ...params.origin("default-tag"),
  };
}
