import { createRequire as createBuiltInRequire } from "node:module";
const requireBuiltIn = createBuiltInRequire(import.meta.url);
const fs = requireBuiltIn("node:fs");
import path from "node:path";
import { WriteError, messageOf, quote } from "./core.js";
// src/release/write.ts
function changedEdits(files, edits) {
	const byPath = new Map();
	for (const edit of edits) {
		const real = files.confine(edit.path);
		if (Buffer.compare(byPath.get(real) ?? edit.bytes, edit.bytes) !== 0) throw new WriteError("Two settings would write different contents to this file.", "Let only one of the version source, its generated files and `match-files` name it.", { file: files.nameOf(real) });
		byPath.set(real, edit.bytes);
	}
	return [...byPath].filter(([real, bytes]) => !files.tryBytes(real)?.equals(bytes)).map(([real, bytes]) => ({
		path: real,
		bytes
	}));
}
function lastOfEachFile(files, edits) {
	return [...new Map(edits.map((edit) => [files.confine(edit.path), edit])).values()];
}
function applyEdits(files, edits) {
	const changed = changedEdits(files, edits);
	const undos = [];
	const attempt = (edit, work) => {
		try {
			return work();
		} catch (error) {
			throw rollBack(undos, error, files.nameOf(edit.path));
		}
	};
	const staged = changed.map((edit) => ({
		edit,
		...attempt(edit, () => stage(edit, undos))
	}));
	for (const { edit, fresh, backup } of staged) {
		attempt(edit, () => fs.renameSync(fresh, edit.path));
		undos.push(() => backup === void 0 ? fs.rmSync(edit.path) : fs.renameSync(backup, edit.path));
	}
	for (const { backup } of staged) if (backup !== void 0) fs.rmSync(backup);
	return changed.map((edit) => files.nameOf(edit.path));
}
function stage(edit, undos) {
	const folder = path.dirname(edit.path);
	const created = fs.mkdirSync(folder, { recursive: true });
	if (created !== void 0) undos.push(() => fs.rmSync(created, { recursive: true }));
	const old = fs.statSync(edit.path, { throwIfNoEntry: false });
	if (old && !old.isFile()) throw new Error("it is not a regular file");
	if (old) fs.accessSync(edit.path, fs.constants.W_OK);
	const writeBeside = (bytes) => {
		const temporary = path.join(folder, `.pyver-${crypto.randomUUID()}`);
		undos.push(() => fs.rmSync(temporary, { force: true }));
		fs.writeFileSync(temporary, bytes, { flag: "wx" });
		if (old && process.getuid?.() === 0) fs.chownSync(temporary, old.uid, old.gid);
		if (old) fs.chmodSync(temporary, old.mode);
		return temporary;
	};
	return {
		fresh: writeBeside(edit.bytes),
		backup: old && writeBeside(fs.readFileSync(edit.path))
	};
}
function rollBack(undos, cause, file) {
	const message = `Cannot write ${quote(file)}: ${messageOf(cause)}.`;
	try {
		for (const undo of undos.toReversed()) undo();
	} catch (error) {
		return new WriteError(`${message} Undoing the other changes failed too: ${messageOf(error)}.`, "Look at `git status`; the old contents are in the files named .pyver-* beside them.", { file });
	}
	return new WriteError(`${message} No file was changed.`, "Check the path, its permissions and the free space.", { file });
}
export { applyEdits, changedEdits, lastOfEachFile };
