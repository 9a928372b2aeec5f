import path from "node:path";
import { type Problem, quote } from "../errors.ts";
import { normalizeName } from "../project/build-system.ts";
import { isWheel } from "../release/distributions/file-name.ts";
import type { Distribution } from "../release/distributions/index.ts";
import { formatVersion, tryParseVersion } from "../version/pep440.ts";
import { listSome } from "./finding.ts";

const NEWER_BACKEND = "Build with a newer release of the backend, and do not rename the file.";

/** PyPI's list of platforms grows, so these name what it lacks, and an unknown platform passes. */
const REFUSED_PLATFORMS: readonly (readonly [RegExp, remedy: string])[] = [
  [/^linux_(?!armv[67]l$)/, "Make it a manylinux wheel with `auditwheel repair`, or build it with cibuildwheel."],
  [
    /^macosx_(?!10_)\d+_[1-9]/,
    "From macOS 11 on the minor version must be 0: set MACOSX_DEPLOYMENT_TARGET to one such as 14.0.",
  ],
  [/^(freebsd|netbsd|openbsd|solaris|aix|cygwin|mingw|msys)/, "Leave this wheel out of the upload."],
];

export function fileRefusals(files: readonly Distribution[]): Problem[] {
  return [
    ...files.flatMap((each) => [...platform(each), ...fileName(each), ...licenceFiles(each)]),
    ...secondSdist(files),
  ];
}

function refused({ file }: Distribution, why: string, remedy: string): Problem {
  return { setting: "dist", message: `PyPI refuses ${file}, because ${why}.`, remedy };
}

function platform(built: Distribution): Problem[] {
  const tags = /-([^-]+)\.whl$/.exec(built.file)?.[1]?.split(".") ?? [];
  return tags.flatMap((tag) =>
    REFUSED_PLATFORMS.filter(([pattern]) => pattern.test(tag)).map(([, remedy]) =>
      refused(built, `of its platform, ${tag}`, remedy),
    ),
  );
}

function fileName(built: Distribution): Problem[] {
  const name = path.posix.basename(built.file);
  const version = tryParseVersion(built.metadataVersion);
  if (built.metadataName === undefined || !version) return [];
  const project = normalizeName(built.metadataName).replaceAll("-", "_");
  if (!isWheel(name)) {
    const expected = `${project}-${formatVersion(version)}.tar.gz`;
    return name === expected ? [] : [refused(built, `its name is not ${expected}`, NEWER_BACKEND)];
  }
  if (!name.startsWith(`${project}-`))
    return [refused(built, `its name does not start with ${project}-`, NEWER_BACKEND)];
  const hasTags = /^[^-]+-[^-]+(-\d[^-]*)?(-[^-]+){3}\.whl$/.test(name);
  return hasTags
    ? []
    : [refused(built, "its name is not of the form name-version-python-abi-platform.whl", NEWER_BACKEND)];
}

/** Before metadata 2.4 the field had no fixed meaning, and uploaders differ in whether they send it. */
function licenceFiles(built: Distribution): Problem[] {
  const valuesOf = (field: string): string[] =>
    built.fields.filter(({ name }) => name === field).map(({ value }) => value);
  if (valuesOf("metadata-version").some((version) => /^(1\.\d|2\.[0-3])$/.test(version))) return [];
  const [project, version] = path.posix.basename(built.file).split("-");
  const folder = isWheel(built.file) ? `${project}-${version}.dist-info/licenses/` : "";
  const members = new Set(built.members);
  const missing = valuesOf("license-file")
    .map((file) => folder + file)
    .filter((file) => !members.has(file));
  if (missing.length === 0) return [];
  const remedy = "Keep the licence files inside the project's folder, and build with a newer release of the backend.";
  return [refused(built, `it lacks licence files that its metadata names: ${listSome(missing.map(quote))}`, remedy)];
}

function secondSdist(files: readonly Distribution[]): Problem[] {
  const sdists = files.map(({ file }) => file).filter((file) => !isWheel(file));
  if (sdists.length < 2) return [];
  return [
    {
      setting: "dist",
      message: `PyPI takes one sdist for a release, not ${listSome(sdists)}.`,
      remedy: "Keep one .tar.gz.",
    },
  ];
}
