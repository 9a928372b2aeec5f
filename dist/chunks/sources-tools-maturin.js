import { ConfigurationError, WriteError, isPostOfFinal, notWritable, parseToml, quote, tryParseVersion } from "./core.js";
import { cargoField, findWorkspace } from "./cargo.js";
import { encodingFailure } from "./file-tools.js";
// src/sources/tools/maturin.ts
const CARGO_VERSION = /^(\d+\.\d+\.\d+)(?:-([a-z\d.-]+))?(?:\+[a-z\d.-]+)?$/i;
const maturin = {
	read({ project }) {
		const manifest = crateManifest(project);
		const crate = manifest.root.table("package");
		const name = project.name ?? crate.string("name");
		const field = cargoField(manifest, project.files);
		const buildFailure = findWorkspace(manifest, project.files).read.map(cargoFailure).find(Boolean);
		if (field) return {
			version: field.version,
			name,
			origin: field.origin,
			from: field.origin.file,
			buildFailure
		};
		const message = "The crate has no version, so Cargo gives it 0.0.0.";
		return {
			version: "0.0.0",
			name,
			from: "Cargo's default",
			fallback: {
				...crate.origin(),
				message,
				remedy: "Set `version` under [package]."
			},
			buildFailure
		};
	},
	write({ project, now }, version) {
		const manifest = crateManifest(project);
		const field = cargoField(manifest, project.files);
		if (!field) throw notWritable("the crate has no `version` key", manifest.root.origin("package"));
		const parsed = tryParseVersion(version);
		if (!parsed || !isPostOfFinal(parsed)) return [field.edit(version, now)];
		throw new WriteError(`Cargo.toml cannot hold the post-release ${quote(version)}: Cargo would sort it before the release that it follows.`, "Release a patch instead, or set a static `project.version` in pyproject.toml.", field.origin);
	}
};
function crateManifest(project) {
	const settings = project.pyproject.table("tool", "maturin");
	const origin = settings.origin("manifest-path");
	const target = project.resolve(settings.string("manifest-path") ?? "Cargo.toml");
	const manifest = parseToml(project.files.read(target, origin));
	if (manifest.root.has("package")) return manifest;
	throw new ConfigurationError(`${quote(manifest.file.name)} has no [package], so maturin has no crate to build.`, "Set `manifest-path` under [tool.maturin] to the crate's own Cargo.toml.", origin);
}
function cargoFailure(manifest) {
	if (manifest.file.encoding !== "utf-8") return encodingFailure(manifest.file, "Cargo");
	for (const table of [manifest.root.table("package"), manifest.root.table("workspace", "package")]) {
		const version = table.get("version");
		if (typeof version !== "string" || isSemver(version)) continue;
		return {
			...table.origin("version"),
			message: `Cargo rejects ${quote(version)}, which is not SemVer.`,
			remedy: "Write it like 1.2.3 or 1.2.3-rc.1, with three numbers and no leading zeros."
		};
	}
}
function isSemver(version) {
	const [, core, prerelease = "0"] = CARGO_VERSION.exec(version.trim()) ?? [];
	return core !== void 0 && !`${core}.${prerelease}`.split(".").some((part) => /^(0\d+)?$/.test(part));
}
export { maturin };
