import { normalizeName } from "../../project/build-system.ts";
import { pinsIn } from "../../project/manifests/requirements.ts";
import type { Project } from "../../project/project.ts";
import { pinMover, type Raise } from "../../release/follow/pins.ts";
import { tryParseVersion } from "../../version/pep440.ts";

/** `from` is its version now, and `to` its new one, if it gets one. */
export interface Member extends Raise {
  readonly project: Project;
  /** Whether it is a candidate that is to become final together with a member that it requires. */
  readonly awaitsFinal?: boolean;
}

/** The members without a new version whose published requirements these raises would rewrite, or complete. */
export function dependentsOf(members: readonly Member[]): Project[] {
  const movedPins = pinMover(members);
  const completed = members.filter(({ from, to }) => isCandidate(from) && to !== undefined && !isCandidate(to));
  const names = new Set(completed.map(({ name = "" }) => normalizeName(name)));
  const isAffected = ({ project, awaitsFinal }: Member): boolean =>
    movedPins(project).some((pin) => pin.isPublished) ||
    (!!awaitsFinal && pinsIn(project.document).some((pin) => pin.isPublished && names.has(pin.name)));
  return members.filter((member) => member.to === undefined && isAffected(member)).map(({ project }) => project);
}

function isCandidate(version: string | undefined): boolean {
  return tryParseVersion(version ?? "")?.pre !== undefined;
}
