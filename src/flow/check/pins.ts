import type { StalePin } from "../../checks/other-file-facts.ts";
import { attempt, PyverError, unlessFailed } from "../../errors.ts";
import { normalizeName } from "../../project/build-system.ts";
import { type Pin, pinsIn } from "../../project/manifests/requirements.ts";
import { loadProject, type Project } from "../../project/project.ts";
import { admits } from "../../version/clauses.ts";
import { tryParseVersion } from "../../version/pep440.ts";
import { isPlaceholder } from "../../version/placeholder.ts";
import { askSource } from "../ask-source.ts";
import { loadOne } from "../load/index.ts";
import { writesVersion } from "../plan/intent.ts";
import type { Planned } from "../plan/plan.ts";
import type { Session } from "../session.ts";
import { foldersOfRun, siblingsOf } from "../siblings.ts";

/**
 * A stale pin is the finding of the project that has it. But only a project knows the version that this run gives
 * it, so where the run may change that, the pins on it are its own finding.
 */
export async function stalePins(
  session: Session,
  planned: Planned,
  project: Project,
  version: string,
): Promise<StalePin[]> {
  const mayChange = writesVersion(session);
  const own = await pinsOnSiblings(session, planned, project, mayChange);
  const isRaised = mayChange || planned.plan.versions.release.isIncrement;
  return isRaised ? [...own, ...(await pinsOnProject(session, planned, project, version))] : own;
}

async function pinsOnSiblings(
  session: Session,
  { loaded }: Planned,
  project: Project,
  mayChange: boolean,
): Promise<StalePin[]> {
  const pins = pinsIn(project.document);
  if (pins.length === 0) return [];
  const siblings = await siblingsOf(session, loaded.project);
  const stale: StalePin[] = [];
  for (const pin of pins) {
    const sibling = session.options.projects?.length
      ? siblings.named(pin.name)
      : siblings.requiredBy(project, pin.name);
    if (!sibling || (mayChange && (await foldersOfRun(session)).has(sibling.folder))) continue;
    stale.push(...excluding([pin], await versionOf(session, sibling)));
  }
  return stale;
}

async function pinsOnProject(
  session: Session,
  { loaded, inspection: { name, source }, plan }: Planned,
  { files }: Project,
  version: string,
): Promise<StalePin[]> {
  const { release } = plan.versions;
  // No pin can keep up with the commits between two tags.
  if (name === undefined || (source.rules && !(release.isIncrement && release.text === version))) return [];
  const pins = (await siblingsOf(session, loaded.project))
    .pinning(normalizeName(name))
    .flatMap(({ folder }) => pinsIn(unlessFailed(() => loadProject(folder, files))?.document))
    .filter((pin) => pin.name === normalizeName(name));
  return excluding(pins, version);
}

/** The version in a sibling's files. Undefined for one that comes from tags. */
function versionOf(session: Session, { folder, pyproject }: Project): Promise<string | undefined> {
  return session.once(`version ${folder}`, async () => {
    const declared = pyproject.table("project").get("version");
    if (typeof declared === "string") return declared;
    const answer = await attempt(() => {
      const loaded = loadOne(session, folder);
      return askSource(session, loaded, loaded.own);
    });
    return answer instanceof PyverError || answer.rules ? undefined : answer.reading?.version;
  });
}

function excluding(pins: readonly Pin[], version = ""): StalePin[] {
  const parsed = tryParseVersion(version);
  if (!parsed || isPlaceholder(version)) return [];
  return pins
    .filter(({ specifier }) => admits(specifier, parsed) === false)
    .map(({ name, specifier, origin }) => ({ name, specifier, version, origin: origin() }));
}
