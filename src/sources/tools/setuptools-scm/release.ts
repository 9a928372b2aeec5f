import { NeedsPythonError, type Origin, quote, withOrigin } from "../../../errors.ts";
import { parseRequirements, type Requirement } from "../../../project/build-system.ts";
import type { Project } from "../../../project/project.ts";
import { allowsRelease } from "../../../version/specifier.ts";

/** The major releases of setuptools-scm that are followed, each as its last minor release behaves. */
const RELEASES = [10, 9, 8, 7] as const;

export type Release = (typeof RELEASES)[number];

// Since release 7 setuptools-scm does this plugin's work itself, and never calls it.
const ARCHIVE_PLUGIN = "setuptools-scm-git-archive";

/** The newest release that the build's requirements allow, which is the one that an installer takes. */
export function releaseOf(project: Project, setupRequires: readonly string[] = []): Release {
  const { table } = project.buildSystem;
  const origin = table.origin("requires");
  const entries = [
    ...parseRequirements([...(table.strings("requires") ?? []), ...setupRequires]),
    ...project.buildSystem.pins("setuptools-scm"),
  ];
  const plugin = entries.find(({ name }) => name.startsWith("setuptools-scm-") && name !== ARCHIVE_PLUGIN);
  if (plugin) throw new NeedsPythonError(`${quote(plugin.name)} can change what setuptools-scm builds.`, origin);
  const unconditional = entries.filter((entry) => !entry.isConditional);
  const [release, withoutMarkers] = [entries, unconditional].map((each) =>
    withOrigin(origin, () => newestAllowed(each)),
  );
  if (release !== withoutMarkers) {
    throw new NeedsPythonError("The release of setuptools-scm depends on an environment marker.", origin);
  }
  if (release !== undefined) return release;
  throw new NeedsPythonError("The build requires a release of setuptools-scm before 7.", origin);
}

function newestAllowed(entries: readonly Requirement[]): Release | undefined {
  const own = entries.filter(({ name }) => name === "setuptools-scm");
  const specifier = own.map((requirement) => requirement.specifier).join(",");
  return RELEASES.find((major) => allowsRelease(specifier, { atLeast: `${major}` }));
}

/** Refuses what an older release does in a way of its own. */
export function requireRelease(release: Release, oldest: Release, subject: string, origin?: Origin): void {
  if (release >= oldest) return;
  throw new NeedsPythonError(
    `${subject} is followed from setuptools-scm ${oldest} on, but the build's requirements select release ${release}.`,
    origin,
  );
}
