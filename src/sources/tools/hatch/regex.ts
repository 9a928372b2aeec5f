import { hatchConfig } from "../../../project/hatch-config.ts";
import { noMatch, patternField } from "../../../project/manifests/pattern.ts";
import { type Found, fieldSource } from "../../shared/files/field-source.ts";
import { missedByDefault, searchAsUtf8 } from "../../shared/files/regex-search.ts";
import type { Source, SourceContext } from "../../source.ts";
import { hatchPattern } from "./pattern.ts";

export const hatchRegex: Source = fieldSource(findVersion);

function findVersion({ project }: SourceContext): Found {
  const settings = hatchConfig(project).table("version");
  const file = project.files.read(project.resolve(settings.requiredString("path")), settings.origin("path"));
  const written = settings.string("pattern") ?? "";
  const pattern = hatchPattern(settings, written);
  const found = searchAsUtf8(file, "hatchling", (seen) => patternField(seen, pattern));
  if (found) return found;
  if (written) throw noMatch(file, pattern.origin);
  return missedByDefault(file, "hatchling", settings.origin("path"));
}
