import { InvalidTagError, PyverError } from "../../../errors.ts";
import type { DescribeOptions } from "../../../vcs/git/describe.ts";
import { tagMatcher } from "../../../vcs/git/globs.ts";
import { tryParseVersion } from "../../../version/pep440.ts";
import { expectedPrefix } from "../../shared/history/tag-prefix.ts";
import type { TagRules } from "../../source.ts";
import type { Config, Step } from "./config.ts";
import { archiveOptions, gitOptions } from "./git.ts";
import { tagReader } from "./tag-to-version.ts";

export async function tagRulesOf({ steps: { vcs, tag2version } }: Config): Promise<TagRules> {
  const options = describeOptions(vcs);
  const isWanted = tagMatcher(options);
  const params = tag2version.method ? tag2version.params : tag2version.params.pick([]);
  const read = await tagReader(params);
  const versionOf = (tag: string): string | undefined => {
    try {
      const version = isWanted(tag) ? read(tag) : "";
      return tryParseVersion(version) && version;
    } catch (error) {
      if (error instanceof InvalidTagError) return undefined;
      throw error;
    }
  };
  const globs = [params.string("rmprefix") ?? "", ...(options.match ?? [])];
  return {
    prefix: expectedPrefix(versionOf, { globs, regex: params.string("regex") }),
    versionOf,
    ambiguityRemedy:
      'Leave floating tags out with `match = ["v*.*.*"]` in [tool.versioningit.vcs], and make release tags annotated: of those on one commit, git takes the newest.',
  };
}

function describeOptions({ method, params }: Step<"vcs">): DescribeOptions {
  try {
    if (method === "git") return gitOptions(params);
    return method === "git-archive" ? archiveOptions(params) : {};
  } catch (error) {
    // An archive has lost its options, and `read` reports wrong ones.
    if (error instanceof PyverError) return {};
    throw error;
  }
}
