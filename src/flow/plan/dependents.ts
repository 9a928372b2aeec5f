import type { Project } from "../../project/project.ts";
import { pinMover, type Raise } from "../../release/follow/pins.ts";

/** `from` is its version now, and `to` its new one, if it gets one. */
export interface Member extends Raise {
  readonly project: Project;
}

/** The members without a new version whose published requirements these raises would rewrite. */
export function dependentsOf(members: readonly Member[]): Project[] {
  const movedPins = pinMover(members);
  return members
    .filter(({ project, to }) => to === undefined && movedPins(project).some((pin) => pin.isPublished))
    .map(({ project }) => project);
}
