import type { Published, UploadFacts } from "../../checks/upload-facts.ts";
import { ConfigurationError } from "../../errors.ts";
import { compareVersions } from "../../version/pep440.ts";
import type { ProjectVersion } from "../plan/project-version.ts";

export function uploadFacts(published: Published | undefined, { parsed }: ProjectVersion): UploadFacts {
  const { distributions, index, isPrivate = false } = published ?? {};
  if (!index) return { distributions, index, isPrivate };
  if (!parsed) {
    throw new ConfigurationError(
      "An index cannot be asked about a project without a PEP 440 version.",
      "Remove `index-url`, `format` or `style`.",
      { setting: "index-url" },
    );
  }
  const release = index.releases.find(({ version }) => compareVersions(version, parsed) === 0);
  return {
    distributions,
    isPrivate,
    index: { ...index, published: release !== undefined, yanked: release?.yanked === true },
  };
}
