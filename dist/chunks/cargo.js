import path from "node:path";
import { ConfigurationError, foldersUpFrom, inSemver, isInside, isTable, parseToml, tomlField } from "./core.js";
// src/project/manifests/cargo.ts
const SHARED_VERSION = [
	"workspace",
	"package",
	"version"
];
function cargoField(manifest, files) {
	const own = manifest.root.table("package");
	if (own.exists && isTable(own.get("version"))) return inSemver(inheritedField(manifest, files));
	const field = tomlField(manifest, own.exists ? ["package", "version"] : SHARED_VERSION);
	return field && inSemver(field);
}
function inheritedField(manifest, files) {
	const own = manifest.root.table("package");
	if (own.table("version").boolean("workspace") !== true) throw own.wrongType("version", "a string or { workspace = true }");
	const { root } = findWorkspace(manifest, files);
	const field = root && tomlField(root, SHARED_VERSION);
	if (field) return field;
	throw new ConfigurationError(`The version is inherited, but ${root ? `${root.file.name} sets none` : "no workspace in the repository holds this crate"}.`, "Set `version` under [workspace.package] in the workspace's Cargo.toml.", own.origin("version"));
}
function findWorkspace(manifest, files) {
	const crate = path.dirname(manifest.file.path);
	const read = [];
	for (const folder of foldersUpFrom(files, crate)) {
		const file = folder === crate ? manifest.file : files.tryRead(path.join(folder, "Cargo.toml"));
		if (!file) continue;
		const found = file === manifest.file ? manifest : parseToml(file);
		read.push(found);
		if (found.root.has("workspace") && (found === manifest || !excludes(found, crate))) return {
			root: found,
			read
		};
		const root = namedRoot(found, files);
		if (root) return {
			root,
			read: [...read, root]
		};
	}
	return { read };
}
function namedRoot({ file, root }, files) {
	const folder = root.table("package").string("workspace");
	if (folder === void 0) return void 0;
	const target = path.resolve(path.dirname(file.path), folder, "Cargo.toml");
	return parseToml(files.read(target, root.origin("package", "workspace")));
}
function excludes({ file, root }, crate) {
	const covers = (key) => (root.table("workspace").strings(key) ?? []).some((entry) => isInside(path.resolve(path.dirname(file.path), entry), crate));
	return covers("exclude") && !covers("members");
}
export { cargoField, findWorkspace };
