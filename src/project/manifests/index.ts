import path from "node:path";
import { ConfigurationError, LimitError } from "../../errors.ts";
import { tryParseVersion } from "../../version/pep440.ts";
import { parseIni } from "../ini.ts";
import type { Project } from "../project.ts";
import { originAt, type TextFile } from "../text.ts";
import { parseToml } from "../toml.ts";
import { cargoField } from "./cargo.ts";
import { changelogField } from "./changelog.ts";
import { notWritable, replaceVersion, type VersionField } from "./field.ts";
import { packageJsonField } from "./package-json.ts";
import { pyprojectField } from "./pyproject.ts";
import { uvLockField } from "./uv-lock.ts";

interface Manifest {
  /** Tried on the file's name, without its folder. */
  readonly name: RegExp;
  /** What a file of this kind must have; it follows "The file has no". */
  readonly needs: string;
  /** For a format whose parser is slow on hostile text. */
  readonly maxKiB?: number;
  read(file: TextFile, project: Project): VersionField | undefined | Promise<VersionField | undefined>;
}

const MANIFESTS: readonly Manifest[] = [
  {
    name: /^pyproject\.toml$/i,
    needs: "static version under [project] or [tool.poetry]",
    read: (file) => pyprojectField(parseToml(file)),
  },
  { name: /^setup\.cfg$/i, needs: "literal version under [metadata]", read: setupCfgField },
  { name: /^package\.json$/i, needs: 'top-level "version" string', maxKiB: 1024, read: packageJsonField },
  {
    name: /^Cargo\.toml$/i,
    needs: "version under [package] or [workspace.package]",
    read: (file, project) => cargoField(parseToml(file), project.files),
  },
  {
    name: /^CITATION\.cff$/i,
    needs: "top-level `version`",
    maxKiB: 256,
    read: async (file) => (await import("./yaml.ts")).citationField(file),
  },
  {
    name: /^Chart\.ya?ml$/i,
    needs: "`appVersion` or `version`",
    maxKiB: 256,
    read: async (file) => (await import("./yaml.ts")).chartField(file),
  },
  { name: /^uv\.lock$/i, needs: "version for this project; uv locks none for a dynamic one", read: uvLockField },
  {
    name: /^(change(s|log)|history|news|releases?|release[-_]?notes)(\.txt)?$|\.(md|markdown|rst)$/i,
    needs: "heading for a release, such as `## 1.2.3`",
    read: (file, project) => changelogField(file, project) ?? wholeTextField(file),
  },
];

const ANY_FILE: Omit<Manifest, "name"> = {
  needs: "version as its whole text, and is not of a kind that is read without a pattern",
  read: wholeTextField,
};

/** The version in a file of a known kind, or else the file's whole text. */
export async function manifestField(file: TextFile, project: Project): Promise<VersionField> {
  const manifest = MANIFESTS.find(({ name }) => name.test(path.basename(file.path))) ?? ANY_FILE;
  if (manifest.maxKiB !== undefined && file.text.length > manifest.maxKiB * 1024) {
    throw new LimitError(
      `The file is larger than the limit of ${manifest.maxKiB} KiB for its kind.`,
      "Give a regex that finds the version.",
      { file: file.name },
    );
  }
  const field = await manifest.read(file, project);
  if (field) return field;
  throw new ConfigurationError(
    file.text.trim() ? `The file has no ${manifest.needs}.` : "The file is empty.",
    "Add the version, or give a regex that finds it: `version-pattern`, or `path:regex` in `match-files`.",
    { file: file.name },
  );
}

function setupCfgField(file: TextFile): VersionField | undefined {
  const document = parseIni(file, { lowercaseKeys: true });
  const metadata = document.section("metadata");
  const version = metadata.string("version")?.trim();
  if (version === undefined || /^(attr|file):/.test(version)) return undefined;
  const origin = metadata.origin("version");
  const edit: VersionField["edit"] = (next) => {
    const span = document.valueSpan("metadata", "version");
    if (span && file.text.slice(span.start, span.end) === version) return replaceVersion(file, [span], next);
    throw notWritable("it is put together from other keys", origin);
  };
  return { version, origin, edit };
}

/** A text that is no version is never quoted back, because the file could be any in the repository. */
function wholeTextField(file: TextFile): VersionField | undefined {
  const version = file.text.trim();
  if (!tryParseVersion(version) && !/^v?\d+\.\d+\.\d+[-+][\w.+-]{1,200}$/.test(version)) return undefined;
  const start = file.text.indexOf(version);
  const span = { start, end: start + version.length };
  return { version, origin: originAt(file, start), edit: (next) => replaceVersion(file, [span], next) };
}
