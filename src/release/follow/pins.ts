import { normalizeName } from "../../project/build-system.ts";
import { type Pin, pinsIn } from "../../project/manifests/requirements.ts";
import { isLockedFromIndex } from "../../project/manifests/uv-lock.ts";
import type { Project } from "../../project/project.ts";
import { admits, movedTo } from "../../version/clauses.ts";
import { tryParseVersion } from "../../version/pep440.ts";
import type { Caused } from "./follower.ts";

/** A project that goes from one version to another. */
export interface Raise {
  readonly name: string | undefined;
  readonly from: string | undefined;
  readonly to: string | undefined;
}

export interface MovedPin<Cause> extends Caused<Cause> {
  readonly isPublished: boolean;
}

/** These hold a hash of the requirements, which only their own tool can renew. */
const HASHED_LOCKS = ["poetry.lock", "pdm.lock"];

/** Gives a function that finds the pins in a project's pyproject.toml that must move with these raises. */
export function pinMover<Cause extends Raise>(raises: readonly Cause[]): (holder: Project) => MovedPin<Cause>[] {
  const byName = new Map(raises.map((raise) => [normalizeName(raise.name ?? ""), raise]));
  return (holder) =>
    pinsIn(holder.document).flatMap((pin) => {
      const cause = byName.get(pin.name);
      const text = cause && movedSpecifier(pin, cause);
      if (!cause || text === undefined || wouldSpoilLock(holder, pin)) return [];
      const span = pin.span();
      return span ? { ...span, text, isPublished: pin.isPublished, cause } : [];
    });
}

export function movedSpecifier({ specifier }: Pick<Pin, "specifier">, raise: Raise): string | undefined {
  const [from, to] = [tryParseVersion(raise.from ?? ""), tryParseVersion(raise.to ?? "")];
  if (!to || admits(specifier, to)) return undefined;
  // A pin on some older release may be meant. But no pin can keep up with a version between releases.
  const isRelease = from !== undefined && from.dev === undefined && from.local === undefined;
  return isRelease && !admits(specifier, from) ? undefined : movedTo(specifier, to);
}

function wouldSpoilLock(holder: Project, { name }: Pin): boolean {
  return HASHED_LOCKS.some((lock) => holder.files.isFile(holder.resolve(lock))) || isLockedFromIndex(holder, name);
}
