import {
  decodeText
} from "./project-text.js";
import {
  ConfigurationError,
  LimitError,
  messageOf,
  quote
} from "./errors.js";

// src/project/checkout.ts
import { lstatSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
var MAX_FILE_BYTES = 16 * 1024 * 1024;
var VCS_FOLDER = /^(\.git|git~1|\.hg|\.svn|\.bzr|_darcs|\.pijul)[. ]*(:.*)?$/i;
function isInside(folder, target, paths = path) {
  const relative = paths.relative(folder, target);
  return relative !== ".." && !relative.startsWith(`..${paths.sep}`) && !paths.isAbsolute(relative);
}
var Checkout = class _Checkout {
  /** With links resolved. */
  root;
  #pending;
  constructor(root, pending = /* @__PURE__ */ new Map()) {
    this.root = realpathSync.native(root);
    this.#pending = pending;
  }
  /** The same files as they would be after the edits, which stay in memory. */
  withEdits(edits) {
    const added = edits.map((edit) => [this.confine(edit.path), edit.bytes]);
    return new _Checkout(this.root, new Map([...this.#pending, ...added]));
  }
  /** The path as messages show it. */
  nameOf(target) {
    return path.relative(this.root, target).split(path.sep).join("/") || ".";
  }
  /** The real location of a path that may not exist yet. */
  confine(target, origin = {}) {
    const real = target.includes("\0") ? void 0 : resolveLinks(path.resolve(target));
    const allowed = real !== void 0 && isInside(this.root, real) && !this.nameOf(real).split("/").some((part) => VCS_FOLDER.test(part));
    if (allowed) return real;
    throw new ConfigurationError(
      `The path ${quote(this.nameOf(target))} leads outside the repository's files.`,
      "Name a file inside the repository; links out of it are not followed.",
      origin
    );
  }
  isFile(target, origin) {
    const real = this.confine(target, origin);
    return this.#pending.has(real) || (statOf(real)?.isFile() ?? false);
  }
  isFolder(target, origin) {
    const real = this.confine(target, origin);
    return statOf(real)?.isDirectory() ?? this.#pendingIn(real).length > 0;
  }
  /** The sorted names in a folder; none if it is missing. */
  list(folder, origin) {
    const real = this.confine(folder, origin);
    const onDisk = statOf(real)?.isDirectory() ? this.#guard(folder, origin, () => readdirSync(real)) : [];
    return [.../* @__PURE__ */ new Set([...onDisk, ...this.#pendingIn(real)])].sort();
  }
  /** The sorted names of the real folders in a folder. Links are left out, so a walk always ends. */
  subfolders(folder) {
    return this.list(folder).filter(
      (name) => !VCS_FOLDER.test(name) && statOf(path.join(folder, name), lstatSync)?.isDirectory()
    );
  }
  /** Undefined when there is no such file. */
  tryBytes(target, origin) {
    const real = this.confine(target, origin);
    const pending = this.#pending.get(real);
    if (pending) return Buffer.from(pending);
    const stats = statOf(real);
    if (!stats?.isFile()) return void 0;
    if (stats.size > MAX_FILE_BYTES) {
      throw new LimitError(
        `The file is larger than the limit of ${MAX_FILE_BYTES / 1024 / 1024} MiB.`,
        "Keep the version in a smaller file.",
        { file: this.nameOf(target) }
      );
    }
    return this.#guard(target, origin, () => readFileSync(real));
  }
  /** Undefined when there is no such file. */
  tryRead(target, origin) {
    const bytes = this.tryBytes(target, origin);
    return bytes && decodeText(bytes, target, this.nameOf(target));
  }
  read(target, origin) {
    const file = this.tryRead(target, origin);
    if (file) return file;
    throw new ConfigurationError(
      `There is no file ${quote(this.nameOf(target))}.`,
      "Correct the path, or add the file (to `sparse-checkout` too, if the workflow sets that).",
      origin
    );
  }
  /** The names that pending edits put in a folder. */
  #pendingIn(folder) {
    const below = [...this.#pending.keys()].filter((file) => file !== folder && isInside(folder, file));
    return below.flatMap((file) => path.relative(folder, file).split(path.sep, 1));
  }
  #guard(target, origin, access) {
    try {
      return access();
    } catch (error) {
      throw new ConfigurationError(
        `Cannot read ${quote(this.nameOf(target))}: ${messageOf(error)}.`,
        "Check its permissions.",
        origin
      );
    }
  }
};
function statOf(target, stat = statSync) {
  try {
    return stat(target, { throwIfNoEntry: false });
  } catch {
    return void 0;
  }
}
function resolveLinks(target) {
  let existing = target;
  while (!statOf(existing, lstatSync) && existing !== path.dirname(existing)) existing = path.dirname(existing);
  try {
    return path.join(realpathSync.native(existing), path.relative(existing, target));
  } catch {
    return void 0;
  }
}

export {
  isInside,
  Checkout
};
