import type { Problem } from "../errors.ts";
import { normalizeName } from "../project/build-system.ts";
import { areEqualVersions, isBetweenReleases } from "./agreement.ts";
import type { Facts } from "./facts.ts";

export function distMismatch(facts: Facts): Problem[] {
  const { distributions, name, version } = facts;
  if (!distributions) return [];
  const again = "Empty the folder, and build again from this checkout after this step has fetched history or tagged.";
  const remedy = facts.isIncrement
    ? `The step before the build needs the same \`increment\` as this one. ${again}`
    : again;
  const problem = (message: string): Problem => ({ setting: "dist", message, remedy });
  if (distributions.files.length === 0 && needsFiles(facts))
    return [problem(`${distributions.folder} has no wheel or sdist of ${name}.`)];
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

/** False for one of several projects that this run will not upload, and so had no need to build. */
function needsFiles(facts: Facts): boolean {
  const { isPrivate, index, releaseTag, repository, placement, tagFormat, createTag, mayGoUntagged } = facts;
  if (isPrivate || index?.published) return false;
  if (releaseTag?.commit !== undefined) return releaseTag.commit === repository?.head;
  if (mayGoUntagged) return true;
  const isSiblingsRun = placement.triggerTag !== undefined && !tagFormat.versionOf(placement.triggerTag) && !createTag;
  return !isSiblingsRun && !isBetweenReleases(facts);
}
