import { areEqualVersions } from "../../checks/agreement.ts";
import type { Answer, Facts } from "../../checks/facts.ts";
import { inactiveTools } from "../../sources/detect.ts";
import { askSource, type PendingChanges, projectWithEdits } from "../ask-source.ts";
import type { Inspected } from "../inspect/inspection.ts";
import { findAction } from "../plan/actions.ts";
import type { Planned } from "../plan/plan.ts";
import { isVerbatim, type ProjectVersion, releaseTagOf } from "../plan/project-version.ts";
import type { Session } from "../session.ts";
import { readCopies } from "./copies.ts";
import { uploadFacts } from "./upload.ts";

/** Gathers the facts about a version of the project, as they are once the changes have been made. */
export async function gatherFacts(
  session: Session,
  planned: Planned,
  about: ProjectVersion,
  changes: PendingChanges,
): Promise<Facts> {
  const { loaded, inspection, plan } = planned;
  const { options } = session;
  const project = projectWithEdits(session, loaded.project, changes.edits);
  const answers = askAgain(session, planned, changes);
  const [[source, build], copies] = await Promise.all([
    answers,
    answers.then(([, build]) => readCopies(session, planned, { project, version: about.text, build })),
  ]);
  const tag = findAction(plan.actions, "tag");
  const reading = source.reading ?? inspection.source.reading ?? { version: about.text };
  const isOnNewTag = about.isIncrement && tag !== undefined && reading.state?.tag === tag.name;
  const version = isOnNewTag && isVerbatim(loaded) ? reading.version : about.text;
  return {
    version,
    parsed: about.parsed,
    isIncrement: about.isIncrement,
    project,
    name: inspection.name,
    source: { ...source, reading: { ...reading, from: reading.from ?? source.tool } },
    build,
    isOverridden: loaded.chosen !== loaded.own,
    tagWouldBuild: changes.repositories && tag ? otherVersion(source, version) : undefined,
    inactiveTools: inactiveTools(project),
    repository: inspection.repository,
    missingHistory: inspection.missingHistory,
    tagFormat: inspection.tagFormat,
    releaseTag: releaseTagOf(inspection, about),
    createTag: !!options.createTag,
    mayGoUntagged: loaded.settings.ignore.includes("untagged"),
    tagRefusal: plan.tagRefusal,
    trigger: session.run,
    ...copies,
    ...uploadFacts(inspection.published, about),
    backend: inspection.backend,
    cannotExport: !!options.exportEnv && !!build.rules && build.reading?.state !== undefined,
    isPretended: false,
  };
}

/** The chosen source is asked without the exported variables, which would only repeat our own answer to it. */
async function askAgain(
  session: Session,
  { loaded, inspection }: Inspected,
  changes: PendingChanges,
): Promise<[source: Answer, build: Answer]> {
  const { repositories, edits = [], variables = {} } = changes;
  const { chosen, own } = loaded;
  const isChanged = repositories !== undefined || edits.length > 0;
  const isPinned = Object.keys(variables).length > 0;
  // The backend builds what is on disk, and takes too long to ask twice.
  if (inspection.isFromBackend || (!isChanged && !isPinned)) return [inspection.source, inspection.build];
  const source = isChanged ? await askSource(session, loaded, chosen, { repositories, edits }) : inspection.source;
  return [source, chosen === own && !isPinned ? source : await askSource(session, loaded, own, changes)];
}

function otherVersion({ reading, error }: Answer, version: string): string | undefined {
  if (!reading) return `no version (${error?.message.replace(/\.$/, "")})`;
  return areEqualVersions(reading.version, version) ? undefined : reading.version;
}
