import { lstatSync, readdirSync, readFileSync, realpathSync, type Stats, statSync } from "node:fs";
import path from "node:path";
import { ConfigurationError, LimitError, messageOf, type Origin, quote } from "../errors.ts";
import { decodeText, type Edit, type TextFile } from "./text.ts";

const MIB = 1024 * 1024;
const MAX_FILE_MIB = 16;
/** Text is cut into lines, tokens or values, which can take a hundred times its size. */
const MAX_TEXT_MIB = 2;
/** Lock files and changelogs grow large, and are only searched. */
const ONLY_SEARCHED = /(\.lock|-lock\.(json|yaml)|\.md|\.rst)$/i;

// These hold credentials and hooks, and are no part of any project.
const VCS_FOLDER = /^(\.git|git~1|\.hg|\.svn|\.bzr|_darcs|\.pijul)[. ]*(:.*)?$/i;

/** The way from a folder to a target with forward slashes, as git and reports spell it. Empty for the folder itself. */
export function slashPath(folder: string, target: string): string {
  return path.relative(folder, target).split(path.sep).join("/");
}

export function isInside(folder: string, target: string, paths: path.PlatformPath = path): boolean {
  const relative = paths.relative(folder, target);
  return relative !== ".." && !relative.startsWith(`..${paths.sep}`) && !paths.isAbsolute(relative);
}

/**
 * The files of one repository, and the only way that the core reads files. Paths are absolute.
 * One that leaves the repository, by `..` or by a link, is refused; `origin` is the setting that named it.
 */
export class Checkout {
  /** With links resolved. */
  readonly root: string;
  readonly #pending: ReadonlyMap<string, Uint8Array>;

  constructor(root: string, pending: ReadonlyMap<string, Uint8Array> = new Map()) {
    this.root = realpathSync.native(root);
    this.#pending = pending;
  }

  /** The same files as they would be after the edits, which stay in memory. */
  withEdits(edits: readonly Edit[]): Checkout {
    const added = edits.map((edit): [string, Uint8Array] => [this.confine(edit.path), edit.bytes]);
    return new Checkout(this.root, new Map([...this.#pending, ...added]));
  }

  /** The path as messages show it. */
  nameOf(target: string): string {
    return this.#fromRoot(target).split(path.sep).join("/") || ".";
  }

  /** The real location of a path that may not exist yet. */
  confine(target: string, origin: Origin = {}): string {
    const real = target.includes("\0") ? undefined : resolveLinks(path.resolve(target));
    const parts = real === undefined ? [] : this.#fromRoot(real).split(path.sep);
    const isOutside = parts[0] === ".." || path.isAbsolute(parts.join(path.sep));
    if (real !== undefined && !isOutside && !parts.some((part) => VCS_FOLDER.test(part))) return real;
    throw new ConfigurationError(
      `The path ${quote(this.nameOf(target))} leads outside the repository's files.`,
      "Name a file inside the repository; links out of it are not followed.",
      origin,
    );
  }

  isFile(target: string, origin?: Origin): boolean {
    const real = this.confine(target, origin);
    return this.#pending.has(real) || (statOf(real)?.isFile() ?? false);
  }

  isFolder(target: string, origin?: Origin): boolean {
    const real = this.confine(target, origin);
    return statOf(real)?.isDirectory() ?? this.#pendingIn(real).length > 0;
  }

  /** The sorted names in a folder; none if it is missing. */
  list(folder: string, origin?: Origin): string[] {
    const real = this.confine(folder, origin);
    const onDisk = statOf(real)?.isDirectory() ? this.#guard(folder, origin, () => readdirSync(real)) : [];
    return [...new Set([...onDisk, ...this.#pendingIn(real)])].sort();
  }

  /** The sorted names of the real folders in a folder. Links are left out, so a walk always ends. */
  subfolders(folder: string): string[] {
    return this.list(folder).filter(
      (name) => !VCS_FOLDER.test(name) && statOf(path.join(folder, name), lstatSync)?.isDirectory(),
    );
  }

  /** Undefined when there is no such file. */
  tryBytes(target: string, origin?: Origin): Buffer | undefined {
    const real = this.confine(target, origin);
    const pending = this.#pending.get(real);
    if (pending) return Buffer.from(pending);
    const stats = statOf(real);
    if (!stats?.isFile()) return undefined;
    this.#checkSize(target, stats.size, MAX_FILE_MIB);
    return this.#guard(target, origin, () => readFileSync(real));
  }

  /** Undefined when there is no such file. */
  tryRead(target: string, origin?: Origin): TextFile | undefined {
    const bytes = this.tryBytes(target, origin);
    if (bytes && !ONLY_SEARCHED.test(target)) this.#checkSize(target, bytes.length, MAX_TEXT_MIB);
    return bytes && decodeText(bytes, target, this.nameOf(target));
  }

  read(target: string, origin?: Origin): TextFile {
    const file = this.tryRead(target, origin);
    if (file) return file;
    throw new ConfigurationError(
      `There is no file ${quote(this.nameOf(target))}.`,
      "Correct the path, or add the file (to `sparse-checkout` too, if the workflow sets that).",
      origin,
    );
  }

  /** `path.relative` is slow enough to show in a workspace, and most paths only need their start cut off. */
  #fromRoot(target: string): string {
    const whole = path.resolve(target);
    return whole.startsWith(this.root + path.sep) ? whole.slice(this.root.length + 1) : path.relative(this.root, whole);
  }

  #checkSize(target: string, bytes: number, limitMiB: number): void {
    if (bytes <= limitMiB * MIB) return;
    throw new LimitError(
      `The file is larger than the limit of ${limitMiB} MiB.`,
      "Keep the version in a smaller file.",
      {
        file: this.nameOf(target),
      },
    );
  }

  /** The names that pending edits put in a folder. */
  #pendingIn(folder: string): string[] {
    const below = [...this.#pending.keys()].filter((file) => file !== folder && isInside(folder, file));
    return below.flatMap((file) => path.relative(folder, file).split(path.sep, 1));
  }

  #guard<T>(target: string, origin: Origin | undefined, access: () => T): T {
    try {
      return access();
    } catch (error) {
      throw new ConfigurationError(
        `Cannot read ${quote(this.nameOf(target))}: ${messageOf(error)}.`,
        "Check its permissions.",
        origin,
      );
    }
  }
}

function statOf(target: string, stat: typeof statSync = statSync): Stats | undefined {
  try {
    return stat(target, { throwIfNoEntry: false });
  } catch {
    // A file where a folder should be, or a name that is too long: either way nothing is there.
    return undefined;
  }
}

/** Undefined for a broken or circular link, because writing through one could land anywhere. */
function resolveLinks(target: string): string | undefined {
  let existing = target;
  while (!statOf(existing, lstatSync) && existing !== path.dirname(existing)) existing = path.dirname(existing);
  try {
    return path.join(realpathSync.native(existing), target.slice(existing.length));
  } catch {
    return undefined;
  }
}
