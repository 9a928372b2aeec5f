import { normalizeName } from "../../project/build-system.ts";

const BUILT = /\.(whl|egg)$/i;
const SOURCE = /\.(tar\.(gz|bz2|xz)|tgz|tar|zip)$/i;
const MAX_LENGTH = 255;

/** As spelled in the file's name; the version need not be valid. */
interface NamedRelease {
  readonly name: string;
  readonly version: string;
}

/** Splits the name of a wheel, egg or sdist. `project` settles old sdists, where both parts can hold hyphens. */
export function parseFileName(file: string, project: string | undefined): NamedRelease | undefined {
  const extension = BUILT.exec(file) ?? SOURCE.exec(file);
  if (!extension || file.length > MAX_LENGTH) return undefined;
  const fields = file.slice(0, extension.index).split("-");
  if (fields.length < 2) return undefined;
  if (BUILT.test(file)) return { name: fields[0] ?? "", version: fields[1] ?? "" };
  const wanted = normalizeName(project ?? "");
  const afterProject = fields.findIndex(
    (_, count) => count > 0 && normalizeName(fields.slice(0, count).join("-")) === wanted,
  );
  const split = afterProject > 0 ? afterProject : fields.length - 1;
  return { name: fields.slice(0, split).join("-"), version: fields.slice(split).join("-") };
}

export function isWheel(file: string): boolean {
  return /\.whl$/i.test(file);
}

/** What tells a file from the others of its release, however the name and version are spelled. A release has one sdist. */
export function placeInRelease(file: string): string {
  return BUILT.test(file) ? file.toLowerCase().split("-").slice(2).join("-") : "sdist";
}
