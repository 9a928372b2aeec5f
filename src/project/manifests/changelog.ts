import { quote, WriteError } from "../../errors.ts";
import { releasePending } from "../changelog/add-release.ts";
import { Changelog } from "../changelog/document.ts";
import { leftToTowncrier } from "../changelog/towncrier.ts";
import type { Project } from "../project.ts";
import { originAt, rewrite, type TextFile } from "../text.ts";
import type { VersionField } from "./field.ts";
import { standsForVersion } from "./spelling.ts";

/**
 * The top release's heading, or before the first release the heading "Unreleased". An edit never relabels a release,
 * since its notes belong to it: the notes under "Unreleased" get a heading for the new version.
 */
export function changelogField(file: TextFile, project: Project): VersionField | undefined {
  const changelog = new Changelog(file, project.name ?? "");
  const [top] = changelog.releases;
  const pending = changelog.pending && changelog.hasNotes(changelog.pending) ? changelog.pending : undefined;
  const heading = top?.heading ?? pending;
  if (!heading) return undefined;
  const origin = originAt(file, heading.start);
  const held = top?.version ?? "Unreleased";
  return {
    version: held,
    origin,
    edit(version, now) {
      if (standsForVersion(held, version)) return rewrite(file, file.text);
      const towncrier = leftToTowncrier(project, file.path);
      if (towncrier) throw new WriteError(towncrier.message, towncrier.remedy, origin);
      if (pending) return releasePending(changelog, pending, { version, now });
      const cause = changelog.pending
        ? `${quote(changelog.pending.title)} is empty`
        : `its top heading is for ${quote(held)}`;
      throw new WriteError(
        `The changelog has no notes for ${quote(version)}: ${cause}.`,
        'Write them under a heading "Unreleased" or one with the new version, or set `changelog` to make them from the commits.',
        changelog.pending ? originAt(file, changelog.pending.start) : origin,
      );
    },
  };
}
