import path from "node:path";
import { isCrateManifest, originAt, parseToml, unlessFailed } from "./core.js";
import { cargoField, findWorkspace } from "./cargo.js";
// src/project/manifests/cargo-lock.ts
const AFTER_NAME = /\r?\nversion = "([^"\n]*)"(?!\r?\nsource =)/dy;
function lockedCrate({ text }, name, had) {
	const line = `\nname = "${name}"`;
	const spans = offsetsOf(text, line).flatMap((at) => {
		AFTER_NAME.lastIndex = at + line.length;
		const span = AFTER_NAME.exec(text)?.indices?.[1];
		return span ? {
			start: span[0],
			end: span[1]
		} : [];
	});
	return spans.length === 1 ? spans[0] : spans.find(({ start, end }) => text.slice(start, end) === had);
}
function relockCrate(lock, name, from, to) {
	const entry = lockedCrate(lock, name, from);
	const locked = entry && lock.text.slice(entry.start, entry.end);
	if (!entry || locked === to) return [];
	const mention = `"${name} ${locked}"`;
	const mentions = offsetsOf(lock.text, mention).map((start) => ({
		start,
		end: start + mention.length
	}));
	return [{
		...entry,
		text: to
	}, ...mentions.map((span) => ({
		...span,
		text: `"${name} ${to}"`
	}))];
}
function offsetsOf(text, part) {
	const offsets = [];
	for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) offsets.push(at);
	return offsets;
}
// src/project/manifests/crate.ts
function readManifest(files, target) {
	return unlessFailed(() => parseToml(files.read(files.confine(target))));
}
function crateOf(files, manifest) {
	return unlessFailed(() => {
		const name = manifest?.root.table("package").string("name");
		const field = manifest && cargoField(manifest, files);
		if (name === void 0 || !field) return void 0;
		return {
			name,
			version: field.version,
			versionFile: files.confine(path.join(files.root, field.origin.file ?? ""))
		};
	});
}
function workspaceOf(files, manifest) {
	return unlessFailed(() => findWorkspace(manifest, files).root) ?? manifest;
}
function readCargoLock(files, workspace) {
	return unlessFailed(() => files.tryRead(path.join(path.dirname(workspace.file.path), "Cargo.lock")));
}
function manifestsOf(project, carriers) {
	const named = unlessFailed(() => project.pyproject.table("tool", "maturin").string("manifest-path"));
	const held = carriers.filter(isCrateManifest);
	return [...new Set([...held, project.resolve(named ?? "Cargo.toml")])];
}
function staleCrateLocks(project, carriers) {
	const { files } = project;
	return manifestsOf(project, carriers).flatMap((target) => {
		const manifest = readManifest(files, target);
		const crate = crateOf(files, manifest);
		if (!manifest || !crate || !carriers.includes(crate.versionFile)) return [];
		const lock = readCargoLock(files, workspaceOf(files, manifest));
		const span = lock && lockedCrate(lock, crate.name, crate.version);
		if (!lock || !span) return [];
		const version = lock.text.slice(span.start, span.end);
		return version === crate.version ? [] : {
			version,
			origin: originAt(lock, span.start)
		};
	});
}
export { crateOf, manifestsOf, readCargoLock, readManifest, relockCrate, staleCrateLocks, workspaceOf };
