import { ConfigurationError, InvalidVersionError, quote, WriteError } from "../../../errors.ts";
import { hatchConfig } from "../../../project/hatch-config.ts";
import { packageJsonField } from "../../../project/manifests/package-json.ts";
import { decodeText } from "../../../project/text.ts";
import { compareVersions, parseVersion, tryParseVersion } from "../../../version/pep440.ts";
import { encodingFailure, fieldSource } from "../../shared/files/field-source.ts";
import type { Source } from "../../source.ts";

const PRE = String.raw`(?:alpha|beta|preview|pre|rc|a|b|c)[-.]?\d*`;
const DEV = String.raw`dev[-.]?\d*`;
const BUILD = String.raw`[a-z\d][\w-]*(?:(?:\.[\w-]+)*\.[\w-]*[a-z\d])?`;

/** What hatch-nodejs-version accepts. Each of these is a PEP 440 spelling too, once a dangling separator is gone. */
const ACCEPTED = new RegExp(String.raw`^\d+\.\d+\.\d+(?:-(?:${PRE}(?:\.${DEV})?|${DEV}))?(?:\+${BUILD})?$`, "i");
const MAX_LENGTH = 256;

export const hatchNodejs: Source = fieldSource(({ project }) => {
  const settings = hatchConfig(project).table("version");
  const file = project.files.read(project.resolve(settings.string("path") ?? "package.json"), settings.origin("path"));
  const field = packageJsonField(file);
  if (!field) throw new ConfigurationError("There is no `version` string.", "Add one.", { file: file.name });
  const version = asPython(field.version);
  if (version === undefined) {
    throw new InvalidVersionError(
      `hatch-nodejs-version does not accept ${quote(field.version)}, so the build fails.`,
      "Write it like 1.2.3, 1.2.3-rc.1 or 1.2.3-dev.4.",
      field.origin,
    );
  }
  return {
    buildFailure: encodingFailure(file, "hatch-nodejs-version"),
    field: {
      version,
      origin: field.origin,
      edit(next, now) {
        const edit = field.edit(next, now);
        const written = packageJsonField(decodeText(Buffer.from(edit.bytes), file.path, file.name));
        const read = tryParseVersion(asPython(written?.version ?? "") ?? "");
        if (read && compareVersions(read, parseVersion(next)) === 0) return edit;
        throw new WriteError(
          `hatch-nodejs-version cannot express ${quote(next)}.`,
          "Release a version that is no post-release.",
          field.origin,
        );
      },
    },
  };
});

function asPython(written: string): string | undefined {
  const text = written.trim();
  if (text.length > MAX_LENGTH || !ACCEPTED.test(text)) return undefined;
  return text.replace(/^[^+]*/, (main) => main.replace(/(?<=[a-z])[-.](?!\w)/gi, ""));
}
