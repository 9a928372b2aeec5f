import fs from "node:fs";
import path from "node:path";
import { messageOf, quote, WriteError } from "../errors.ts";
import type { Checkout } from "../project/checkout.ts";
import type { Edit } from "../project/text.ts";

type Undo = () => void;

/** The edits that would change a file, one for each, with links resolved. */
export function changedEdits(files: Checkout, edits: readonly Edit[]): Edit[] {
  const byPath = new Map<string, Uint8Array>();
  for (const edit of edits) {
    const real = files.confine(edit.path);
    if (Buffer.compare(byPath.get(real) ?? edit.bytes, edit.bytes) !== 0) {
      throw new WriteError(
        "Two settings would write different contents to this file.",
        "Let only one of the version source, its generated files and `match-files` name it.",
        { file: files.nameOf(real) },
      );
    }
    byPath.set(real, edit.bytes);
  }
  return [...byPath]
    .filter(([real, bytes]) => !files.tryBytes(real)?.equals(bytes))
    .map(([real, bytes]) => ({ path: real, bytes }));
}

/** Of several edits to one file, the last, since each was made on top of those before. */
export function lastOfEachFile(files: Checkout, edits: readonly Edit[]): Edit[] {
  return [...new Map(edits.map((edit) => [files.confine(edit.path), edit])).values()];
}

/**
 * Writes all of the files or none, and returns the names of those that changed. Every new content is on disk before
 * the first file is replaced, so a full disk or a killed process leaves no file half written.
 */
export function applyEdits(files: Checkout, edits: readonly Edit[]): string[] {
  const changed = changedEdits(files, edits);
  const undos: Undo[] = [];
  const attempt = <T>(edit: Edit, work: () => T): T => {
    try {
      return work();
    } catch (error) {
      throw rollBack(undos, error, files.nameOf(edit.path));
    }
  };
  const staged = changed.map((edit) => ({ edit, ...attempt(edit, () => stage(edit, undos)) }));
  for (const { edit, fresh, backup } of staged) {
    attempt(edit, () => fs.renameSync(fresh, edit.path));
    undos.push(() => (backup === undefined ? fs.rmSync(edit.path) : fs.renameSync(backup, edit.path)));
  }
  for (const { backup } of staged) if (backup !== undefined) fs.rmSync(backup);
  return changed.map((edit) => files.nameOf(edit.path));
}

/** Puts the new content beside the file, and the old content too if there is any. */
function stage(edit: Edit, undos: Undo[]): { fresh: string; backup: string | undefined } {
  const folder = path.dirname(edit.path);
  const created = fs.mkdirSync(folder, { recursive: true });
  if (created !== undefined) undos.push(() => fs.rmSync(created, { recursive: true }));
  const old = fs.statSync(edit.path, { throwIfNoEntry: false });
  if (old && !old.isFile()) throw new Error("it is not a regular file");
  // Renaming over a read-only file would succeed.
  if (old) fs.accessSync(edit.path, fs.constants.W_OK);

  const writeBeside = (bytes: Uint8Array): string => {
    const temporary = path.join(folder, `.pyver-${crypto.randomUUID()}`);
    undos.push(() => fs.rmSync(temporary, { force: true }));
    fs.writeFileSync(temporary, bytes, { flag: "wx" });
    // A container job runs as root in a checkout that the runner's user owns.
    if (old && process.getuid?.() === 0) fs.chownSync(temporary, old.uid, old.gid);
    if (old) fs.chmodSync(temporary, old.mode);
    return temporary;
  };
  return { fresh: writeBeside(edit.bytes), backup: old && writeBeside(fs.readFileSync(edit.path)) };
}

function rollBack(undos: readonly Undo[], cause: unknown, file: string): WriteError {
  const message = `Cannot write ${quote(file)}: ${messageOf(cause)}.`;
  try {
    for (const undo of undos.toReversed()) undo();
  } catch (error) {
    // Stopping here keeps the backups that are still needed.
    return new WriteError(
      `${message} Undoing the other changes failed too: ${messageOf(error)}.`,
      "Look at `git status`; the old contents are in the files named .pyver-* beside them.",
      { file },
    );
  }
  return new WriteError(`${message} No file was changed.`, "Check the path, its permissions and the free space.", {
    file,
  });
}
