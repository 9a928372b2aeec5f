import { parseArchival, splitRefNames, tagsInRefNames } from "../../shared/history/git-archival.ts";
import { describeState, type Reading, type RepositoryState, type SourceContext } from "../../source.ts";
import type { Config } from "./config.ts";
import { nameFormatter } from "./patterns.ts";
import { renderTemplate } from "./template.ts";

/** Undefined unless `git archive` has filled in .git_archival.txt and it names a tag. */
export function readArchive(context: SourceContext, config: Config): Reading | undefined {
  const { files, resolve } = context.project;
  const file = config.isAtLeast("3.1") ? files.tryRead(resolve(".git_archival.txt")) : undefined;
  const entries = file ? [...parseArchival(file)] : [];
  if (!file || entries.some(([, value]) => value.includes("$Format"))) return undefined;
  const state = stateOf(new Map(entries.map(([key, value]) => [key.toLowerCase(), value.trim()])));
  if (state.tag === undefined) return undefined;
  context.explain(`${file.name} records ${describeState(state)}.`);
  const key = state.dirty ? "dirty_template" : state.distance > 0 ? "dev_template" : "template";
  const version = renderTemplate(context, config, key, {
    tag: nameFormatter(config.table, "tag")(state.tag),
    count: state.distance,
    commit: state.commit ?? "",
    branch: nameFormatter(config.table, "branch")(state.branch ?? "HEAD"),
  });
  return { version, state, from: `${describeState(state)} in ${file.name}`, origin: config.table.origin() };
}

function stateOf(fields: ReadonlyMap<string, string>): RepositoryState {
  const [node = "", refNames = "", name = ""] = ["node", "ref-names", "describe-name"].map((key) => fields.get(key));
  const described = name.includes("%(describe") ? "" : name.replace(/-dirty$/, "");
  // Looser than git's own form: the tool reads the tag `v-1-2` as `v` and one more commit.
  const [, tag = described, distance = 0, shortCommit] = /^(.*)-(\d+)-g?([^-]*)$/.exec(described) ?? [];
  return {
    tag: described ? tag : tagsInRefNames(refNames)[0],
    distance: Number(distance),
    commit: /^([0-9a-f]{40}|[0-9a-f]{64})$/.test(node) ? node : shortCommit,
    dirty: name.endsWith("-dirty"),
    branch: splitRefNames(refNames)
      .find((ref) => ref.startsWith("HEAD -> "))
      ?.slice("HEAD -> ".length),
  };
}
