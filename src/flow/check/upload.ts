import type { Published, UploadFacts } from "../../checks/upload-facts.ts";
import { ConfigurationError } from "../../errors.ts";
import { compareVersions } from "../../version/pep440.ts";
import { NOTHING_MISSING } from "../inspect/missing-content.ts";
import type { ProjectVersion } from "../plan/project-version.ts";

const UNREAD: Published = {
  distributions: undefined,
  declared: [],
  isPrivate: false,
  missingContent: NOTHING_MISSING,
  index: undefined,
};

export function uploadFacts(published: Published | undefined, { parsed }: ProjectVersion): UploadFacts {
  const { index, ...local } = published ?? UNREAD;
  if (!index) return { ...local, index };
  if (!parsed) {
    throw new ConfigurationError(
      "An index cannot be asked about a project without a PEP 440 version.",
      "Remove `index-url`, `format` or `style`.",
      { setting: "index-url" },
    );
  }
  const release = index.releases.find(({ version }) => compareVersions(version, parsed) === 0);
  const { yanked = false, files = [] } = release ?? {};
  return { ...local, index: { ...index, published: release !== undefined, yanked, files } };
}
