import type { Source, SourceContext, TagRules } from "../../source.ts";
import type { FileVersion } from "./from-file.ts";
import { TagPattern } from "./pattern.ts";
import { trySerialize } from "./serialize.ts";
import type { Settings } from "./settings.ts";

const AMBIGUITY_REMEDIES = {
  nearest: "Set `highest-tag = true`, or a `pattern` that skips the unwanted tag.",
  latest: "Set `highest-tag = true` in place of `latest-tag`.",
  highest: "Set a `pattern` that skips the unwanted tag.",
};

/** What the three sources have in common. `fileVersion` is undefined for a version that comes from tags. */
export function commonMethods(
  settingsOf: (context: SourceContext) => Settings,
  fileVersion: (context: SourceContext, settings: Settings) => FileVersion | undefined,
): Omit<Source, "read"> {
  return {
    steps: ["describe", "tag-to-version", "next-version", "format"],
    tagRules(context) {
      const settings = settingsOf(context);
      return fileVersion(context, settings) ? undefined : tagRules(settings);
    },
    write(context, version) {
      const edit = fileVersion(context, settingsOf(context))?.edit(version);
      return edit ? [edit] : [];
    },
  };
}

function tagRules({ table, spelling, selection }: Settings): TagRules {
  const pattern = new TagPattern(table);
  return {
    prefix: pattern.prefix,
    versionOf(tag) {
      const parts = pattern.parse(tag);
      return parts && trySerialize({ ...parts, distance: 0 }, spelling.taggedMetadata);
    },
    ambiguityRemedy: AMBIGUITY_REMEDIES[selection],
  };
}
