import type { Problem } from "../errors.ts";
import { normalizeName } from "../project/build-system.ts";
import { areEqualVersions } from "./agreement.ts";
import type { Facts } from "./facts.ts";

export function distMismatch({ distributions, name, version }: Facts): Problem[] {
  if (!distributions) return [];
  const remedy = "Empty the folder, and build again from this checkout after this step has fetched history or tagged.";
  const problem = (message: string): Problem => ({ setting: "dist", message, remedy });
  if (distributions.files.length === 0) return [problem(`${distributions.folder} has no wheel or sdist of ${name}.`)];
  return distributions.files.flatMap(({ file, fileNameVersion, metadataName, metadataVersion }) => {
    if (name !== undefined && metadataName !== undefined && normalizeName(metadataName) !== normalizeName(name)) {
      return problem(`${file} is a distribution of ${metadataName}, not of ${name}.`);
    }
    if (!areEqualVersions(metadataVersion, version)) {
      return problem(`The metadata in ${file} has version ${metadataVersion}, not ${version}.`);
    }
    const isNamedRight = fileNameVersion !== undefined && areEqualVersions(fileNameVersion, version);
    return isNamedRight ? [] : problem(`The name of ${file} does not carry version ${version}.`);
  });
}
