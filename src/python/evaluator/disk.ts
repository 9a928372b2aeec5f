import path from "node:path";
import type { Host } from "./host.ts";
import { type Cause, Unknowable } from "./values.ts";

const RUNS_OR_WRITES =
  /^(?:subprocess\.|fileinput\.|urllib\.|shutil\.(?!which)|os\.(?:system|popen|spawn|exec|open|fchdir|(?:sym)?link))/;

/** Whether a function of Python's library that is not modelled could change any file. */
export function changesFiles(name: string | undefined): boolean {
  return name !== undefined && RUNS_OR_WRITES.test(name);
}

/** The working folder, and the files that the code would have changed by now. Nothing is ever written. */
export class Disk {
  readonly #folder: string | Cause;
  /** A change with no path may be to any file. */
  readonly #changes: readonly { readonly path: string | undefined; readonly cause: Cause }[];

  private constructor(folder: string | Cause, changes: readonly { path: string | undefined; cause: Cause }[]) {
    this.#folder = folder;
    this.#changes = changes;
  }

  static of(host: Host): Disk {
    return new Disk(host.folder, []);
  }

  movedTo(folder: string | Cause): Disk {
    return new Disk(folder, this.#changes);
  }

  changed(target: string | undefined, cause: Cause): Disk {
    if (this.#changes.some((change) => change.path === undefined)) return this;
    return new Disk(this.#folder, [...this.#changes, { path: target, cause }]);
  }

  absolute(target: string): string {
    if (path.isAbsolute(target)) return path.resolve(target);
    if (typeof this.#folder !== "string") throw new Unknowable(this.#folder);
    return path.resolve(this.#folder, target);
  }

  /** Why the file may no longer be what the checkout holds. */
  doubtAbout(target: string): Cause | undefined {
    const covers = (changed: string): boolean => (target + path.sep).startsWith(changed + path.sep);
    return this.#changes.find((change) => change.path === undefined || covers(change.path))?.cause;
  }

  /** The absolute path of a file that is still as the checkout has it. */
  unchanged(target: string): string {
    const absolute = this.absolute(target);
    const cause = this.doubtAbout(absolute);
    if (cause) throw new Unknowable(cause);
    return absolute;
  }
}
