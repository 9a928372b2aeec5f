import path from "node:path";
import { unlessFailed } from "../../errors.ts";
import type { Host } from "./host.ts";
import { type Cause, Unknowable } from "./values.ts";

/** What a path holds after a change that was followed. `unknown` covers all below it too. */
export type Content = Buffer | "folder" | "removed" | "unknown";

export interface Change {
  readonly path: string;
  readonly content: Content;
  /** False when the code that makes it may not run. */
  readonly isCertain: boolean;
  readonly cause: Cause;
}

/** Code that may change files, but was not followed. It is taken to leave alone the files that it gives no sign of. */
export interface Suspicion {
  readonly concerns: (target: string) => boolean;
  /** Whether it may supply files that are missing, as a program may. */
  readonly mayCreate?: boolean;
  readonly cause: Cause;
}

const GENERATED_NAME = /version|about/i;

const covers = (folder: string, target: string): boolean => (target + path.sep).startsWith(folder + path.sep);

/** The working folder, and the files as the code would have left them by now. Nothing is ever written. */
export class Disk {
  /** Or why it is not known. */
  readonly folder: string | Cause;
  /** Oldest first. */
  readonly changes: readonly Change[];
  readonly suspicions: readonly Suspicion[];
  readonly #host: Host;

  constructor(
    host: Host,
    folder: string | Cause = host.folder,
    changes: readonly Change[] = [],
    suspicions: readonly Suspicion[] = [],
  ) {
    this.#host = host;
    this.folder = folder;
    this.changes = changes;
    this.suspicions = suspicions;
  }

  movedTo(folder: string | Cause): Disk {
    return new Disk(this.#host, folder, this.changes, this.suspicions);
  }

  changed(change: Change): Disk {
    // A removal still speaks for what was below the path.
    const isReplaced = ({ path, content }: Change): boolean =>
      path === change.path && (content !== "removed" || change.content === "removed");
    const others = this.changes.filter((earlier) => !isReplaced(earlier));
    return new Disk(this.#host, this.folder, [...others, change], this.suspicions);
  }

  suspecting(suspicion: Suspicion): Disk {
    return new Disk(this.#host, this.folder, this.changes, [...this.suspicions, suspicion]);
  }

  /** Without the calls of project modules that were not evaluated. */
  withoutSkipped(): Disk {
    const suspicions = this.suspicions.filter(({ cause }) => !cause.wants);
    return new Disk(this.#host, this.folder, this.changes, suspicions);
  }

  /** As the next process of the build finds it. What was only suspected is suspected again when that code runs. */
  forNextProcess(): Disk {
    return new Disk(this.#host, this.#host.folder, this.changes);
  }

  absolute(target: string): string {
    if (path.isAbsolute(target)) return path.resolve(target);
    if (typeof this.folder !== "string") throw new Unknowable(this.folder);
    return path.resolve(this.folder, target);
  }

  /** The latest change that decides what is at the path. */
  changeAt(target: string): Change | undefined {
    return this.changes.findLast((change) =>
      typeof change.content === "string" && change.content !== "folder"
        ? covers(change.path, target)
        : change.path === target,
    );
  }

  /** Why there is no telling what the file holds. */
  doubtAbout(target: string): Cause | undefined {
    const change = this.changeAt(target);
    if (change?.content === "unknown") return change.cause;
    const suspected = this.suspicions.find(({ concerns }) => concerns(target))?.cause;
    const creator = !change && GENERATED_NAME.test(path.basename(target)) ? this.possibleCreator : undefined;
    if (!(suspected || creator) || unlessFailed(() => this.#host.isFolder(target))) return undefined;
    return suspected ?? (unlessFailed(() => this.#host.isFile(target)) ? undefined : creator);
  }

  /** What may have supplied a file that is missing from the checkout. */
  get possibleCreator(): Cause | undefined {
    return this.suspicions.find(({ mayCreate }) => mayCreate)?.cause;
  }

  /** The absolute path of a file whose content is known. */
  unchanged(target: string): string {
    const absolute = this.absolute(target);
    const cause = this.doubtAbout(absolute);
    if (cause) throw new Unknowable(cause);
    return absolute;
  }

  /** Undefined where the checkout has the answer. */
  kindOf(target: string): "file" | "folder" | "absent" | undefined {
    const change = this.changeAt(target);
    const fillsIt = (each: Change): boolean => each.path !== target && covers(target, each.path);
    const later = this.changes.slice(change ? this.changes.indexOf(change) : 0);
    if (later.some((each) => fillsIt(each) && each.content !== "removed")) return "folder";
    if (!change || change.content === "unknown") return undefined;
    if (change.content === "removed") return "absent";
    return change.content === "folder" ? "folder" : "file";
  }

  /** A folder's names, given those that it has in the checkout. */
  namesIn(folder: string, original: readonly string[]): string[] {
    const added = this.changes
      .filter((change) => change.path !== folder && covers(folder, change.path))
      .flatMap((change) => path.relative(folder, change.path).split(path.sep, 1));
    const names = [...new Set([...original, ...added])];
    return names.filter((name) => this.kindOf(path.join(folder, name)) !== "absent").sort();
  }
}
