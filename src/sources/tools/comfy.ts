import path from "node:path";
import { ConfigurationError } from "../../errors.ts";
import { isInside } from "../../project/checkout.ts";
import { patternField, searchFile } from "../../project/manifests/pattern.ts";
import { originAt } from "../../project/text.ts";
import { builtInRegex } from "../../python/regex/index.ts";
import { encodingFailure, type Found, fieldSource } from "../shared/files/field-source.ts";
import { missedByDefault } from "../shared/files/regex-search.ts";
import type { Source, SourceContext } from "../source.ts";

/** comfy-cli takes the first such assignment, annotated or not, whose string has no escapes. */
const ASSIGNMENT = String.raw`^(?:__version__|VERSION)[\t ]*(?::[^=\n]+)?=[\t ]*(["'])(?P<version>(?:(?!\1)[^\\\n])*)\1(?P<more>[\t ]*["'])?`;

/** A ComfyUI node's version, as `comfy node publish` reads it. */
export const comfy: Source = fieldSource(findVersion);

function findVersion({ project }: SourceContext): Found {
  const settings = project.pyproject.table("tool", "comfy", "version");
  const [written, origin] = [settings.requiredString("path"), settings.origin("path")];
  const target = project.files.confine(project.resolve(written), origin);
  if (path.win32.isAbsolute(written) || !isInside(project.folder, target)) {
    throw new ConfigurationError(
      "comfy-cli reads the version only from inside the project's folder.",
      "Give a path below pyproject.toml, relative to it.",
      origin,
    );
  }
  const file = project.files.read(target, origin);
  const regex = builtInRegex(ASSIGNMENT, "m");
  const joined = searchFile(file, regex, origin)?.spanOf("more");
  if (joined) {
    throw new ConfigurationError(
      "comfy-cli does not read a version in triple quotes or in several strings.",
      'Write it as `__version__ = "1.2.3"`.',
      originAt(file, joined.start),
    );
  }
  const field = patternField(file, { regex, group: "version", origin });
  if (!field) return missedByDefault(file, "comfy-cli", origin);
  // It skips a byte-order mark.
  return { field, buildFailure: file.encoding === "utf-8" ? undefined : encodingFailure(file, "comfy-cli") };
}
