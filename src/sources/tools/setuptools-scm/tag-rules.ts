import { tagMatcher } from "../../../vcs/git/globs.ts";
import { expectedPrefix } from "../../shared/history/tag-prefix.ts";
import type { TagRules } from "../../source.ts";
import { describeCommand } from "./describe-command.ts";
import type { Settings } from "./settings.ts";
import { TagReader } from "./tags.ts";

const DOTTED_ONLY = `git_describe_command = "git describe --dirty --tags --long --abbrev=40 --match '*[0-9]*.*[0-9]*'"`;

/** `hasTagTable` says whether the backend can pass `tag.*` on. */
export function tagRulesOf(settings: Settings, hasTagTable: boolean): TagRules {
  const tags = new TagReader(settings);
  const { options, isConfigured } = describeCommand(settings, tags);
  const isConsidered = tagMatcher(options);
  const versionOf = (tag: string): string | undefined => (isConsidered(tag) ? tags.tryVersion(tag) : undefined);
  const setting = hasTagTable && settings.release >= 10 ? "tag.strict = true" : DOTTED_ONLY;
  const cure = isConfigured
    ? "Give the describe command a `--match` that needs a dot"
    : `Set \`${setting}\`${hasTagTable ? "" : " in `raw-options`"}`;
  return {
    prefix: expectedPrefix(versionOf, { globs: options.match ?? [], regex: tags.pattern }),
    versionOf,
    ambiguityRemedy: `${cure} to skip tags such as v1. Of several versions on one commit git takes the newest annotated tag, so annotate the release's.`,
  };
}
