import { ConfigurationError, DeclarationError } from "../../errors.ts";
import { compareVersions, formatVersion, parseVersion } from "../../version/pep440.ts";
import type { Inspected } from "../inspect/inspection.ts";
import type { Session } from "../session.ts";
import { attemptEach, type Parts, withoutFailed } from "../stages.ts";
import { nextVersion } from "./next-version.ts";
import type { Versions } from "./plan.ts";
import { versionOfReading } from "./project-version.ts";

export type Versioned = Inspected & { readonly versions: Versions };

interface Proposal extends Pick<Versions, "current" | "next"> {
  readonly project: Inspected;
}

/** Decides which version each project is to release. */
export async function planVersions(session: Session, projects: readonly Inspected[]): Promise<Parts<Versioned>> {
  const proposals = await attemptEach(projects, (project) => propose(session, project));
  const shared = sharedIncrements(session, withoutFailed(proposals));
  return attemptEach(proposals, ({ project, current, next }) => ({
    ...project,
    versions: chooseRelease(session, project, current, shared(project) ?? next),
  }));
}

async function propose(session: Session, project: Inspected): Promise<Proposal> {
  const { loaded, inspection } = project;
  const { source } = inspection;
  const { increment } = loaded.settings;
  const current = source.reading && versionOfReading(loaded, source.reading);
  const awaitsFirstTag = source.rules && (source.error?.code === "no-tag" || source.error?.code === "not-sdist");
  const failure = inspection.error ?? (awaitsFirstTag ? undefined : source.error);
  if (failure) throw failure;
  const next = increment && (await nextVersion(session, project, increment, current?.text ?? "0.0.0"));
  return { project, current, next };
}

/** Projects that read the same tags all build the new one, so it must be the highest that any of them calls for. */
function sharedIncrements(
  session: Session,
  proposals: readonly Proposal[],
): (project: Inspected) => string | undefined {
  const tagsOf = ({ inspection: { source, git, tagFormat } }: Inspected): string | undefined =>
    session.options.createTag && source.rules && git ? `${git.root} ${tagFormat}` : undefined;
  const highest = new Map<string | undefined, string>();
  for (const { project, next } of proposals) {
    const tags = tagsOf(project);
    if (tags === undefined || next === undefined) continue;
    if (compareVersions(parseVersion(next), parseVersion(highest.get(tags) ?? next)) >= 0) highest.set(tags, next);
  }
  return (project) => highest.get(tagsOf(project));
}

function chooseRelease(
  session: Session,
  project: Inspected,
  current: Versions["current"],
  next: Versions["next"],
): Versions {
  const { source, git } = project.inspection;
  const { createTag, write } = session.options;
  const releases = next !== undefined && (createTag || write);
  const release = releases
    ? { text: formatVersion(parseVersion(next)), spelling: next, parsed: parseVersion(next), isIncrement: true }
    : current;
  if (!release || (!current && !(createTag && git))) throw source.error;
  if (release.isIncrement) checkIncrementCanLand(session, project, release.text);
  return { current, next: next && formatVersion(parseVersion(next)), release, changesFiles: !!write };
}

function checkIncrementCanLand(session: Session, { loaded, inspection }: Inspected, version: string): void {
  const { source, isFromBackend } = inspection;
  if (isFromBackend) {
    throw new ConfigurationError(
      `Only the backend knows this project's version, so nothing shows that it would build ${version}.`,
      "Take `next-version` from a run without `create-tag` and `write`, or set `source`.",
      loaded.settings.origin("increment"),
    );
  }
  if (source.rules || session.options.write) return;
  throw new DeclarationError(
    `The increment gives ${version}, but the commit holds ${source.reading?.version}, so it cannot be tagged.`,
    "Set the new version with `write: true` and commit it; then run `create-tag` without `increment`.",
    source.reading?.origin,
  );
}
