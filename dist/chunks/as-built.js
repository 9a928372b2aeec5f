import { Checkout, NeedsPythonError, PyverError, attempt, buildHookScripts, isInside, metadataHookScript, originAt, pluginHooks, quote, standsForVersion, tagMatcher, unlessFailed, withoutProse } from "./core.js";
import path from "node:path";
// src/sources/shared/build/evidence.ts
const SETS_TAGS = /\.(?:tag_build|tag_date|egg_version|vtags)[ \t]{0,20}\+?=[^=]|["']--tag-(?:build|date)|\bdef (?:tagged_version|_maybe_tag)\b/;
const SETS_ATTRIBUTE = /(?<!\bself|\bcls)\._?version[ \t]{0,20}\+?=[^=]|\bsetattr\([^,\n]{1,80}, ?["']_?version["']/;
const REPLACES_METHOD = /\bdef (?:tags|get_version|_?validate_version)\(self\b|\b(?:tag_build|tag_date) ?=[^=]/;
const SETS_FIELD = /\[\s{0,20}["']version["']\s{0,20}\]\s{0,20}\+?=[^=]|[(,]\s{0,40}version ?=[^=]|["']version["'] ?:/;
const WRITES_FILE = /\bopen\([^\n]{0,200}["'][wa]b?["']|\.write_text\(/;
function indexOfOverride(code) {
	const words = withoutProse(code);
	return (SETS_TAGS.exec(words) ?? (/\bmetadata\b/.test(words) ? SETS_ATTRIBUTE.exec(words) : null))?.index;
}
function indexOfAnySetting(code) {
	return indexOfOverride(code) ?? SETS_FIELD.exec(withoutProse(code))?.index;
}
function placeIn(files, search) {
	for (const file of files) {
		const index = search(file.text);
		if (index !== void 0) return originAt(file, index);
	}
}
function indexOfCommandOverride(code) {
	const words = withoutProse(code);
	return indexOfOverride(code) ?? (/egg_info|dist_info|Distribution/.test(words) ? REPLACES_METHOD.exec(words)?.index : void 0);
}
// src/sources/shared/build/view.ts
var CheckoutView = class CheckoutView extends Checkout {
	#inner;
	#lens;
	constructor(inner, lens) {
		super(inner.root);
		this.#inner = inner;
		this.#lens = lens;
	}
	withEdits(edits) {
		const isEdited = (target) => edits.some((edit) => edit.path === target);
		return new CheckoutView(this.#inner.withEdits(edits), {
			...this.#lens,
			at: (target) => isEdited(target) ? void 0 : this.#lens.at(target)
		});
	}
	isFile(target, origin) {
		const found = this.#lens.at(target);
		return found === void 0 ? this.#inner.isFile(target, origin) : Buffer.isBuffer(found);
	}
	isFolder(target, origin) {
		const found = this.#lens.at(target);
		return found === void 0 ? this.#inner.isFolder(target, origin) : found === "folder";
	}
	list(folder, origin) {
		const original = this.#inner.list(folder, origin);
		return this.#lens.namesIn?.(folder, original) ?? original;
	}
	tryBytes(target, origin) {
		const found = this.#lens.at(target);
		if (found === void 0) return this.#inner.tryBytes(target, origin);
		return Buffer.isBuffer(found) ? found : void 0;
	}
};
// src/sources/shared/build/sdist.ts
const VCS_FOLDERS = [
	".git",
	".hg",
	".svn"
];
const ALWAYS_SHIPPED = [
	"pyproject.toml",
	"setup.py",
	"setup.cfg"
];
function seenThrough(context, lens) {
	const { project } = context;
	return {
		...context,
		project: {
			...project,
			files: new CheckoutView(project.files, lens)
		}
	};
}
function watched(context) {
	const asked = new Set();
	return [seenThrough(context, { at: (target) => void asked.add(target) }), asked];
}
function quietly(context) {
	return {
		...context,
		explain() {},
		assume() {}
	};
}
async function sdistDifference(question) {
	const { context, reading, rules, read } = question;
	const { project } = context;
	if (reading.buildFailure || project.files.isFile(project.resolve("PKG-INFO"))) return void 0;
	const asked = [...question.asked];
	const verdicts = new Map();
	const isLeftOut = (target) => {
		if (!verdicts.has(target)) verdicts.set(target, unlessFailed(() => leavesOut(project, rules, target)) ?? false);
		return verdicts.get(target) === true;
	};
	const missing = asked.filter(isLeftOut);
	const isRecord = (target) => isPkgInfo(project, target);
	if (missing.length === 0 && !asked.some(isRecord)) return void 0;
	const record = Buffer.from(`Metadata-Version: 2.4\nName: ${reading.name ?? project.name}\nVersion: ${reading.version}\n`);
	const [unpacked, askedThere] = watched(seenThrough(quietly(context), { at: (target) => isRecord(target) ? record : isLeftOut(target) ? "absent" : void 0 }));
	const again = await attempt(() => read(unpacked));
	const lacksRepository = missing.some((target) => VCS_FOLDERS.includes(path.basename(target)));
	const isDerived = (file) => lacksRepository && !askedThere.has(file);
	const holder = missing.find((file) => !isDerived(file) && holdsVersion(project, file, reading.version));
	const mayBeFine = holder === void 0 || [...askedThere].some(isRecord);
	if (again instanceof NeedsPythonError ? mayBeFine : !(again instanceof PyverError) && standsForVersion(again.version, reading.version)) return void 0;
	return describe(question, again instanceof PyverError ? "fail" : `get ${again.version} and not ${reading.version}`, holder ?? (asked.some(isRecord) ? void 0 : missing[0]));
}
function describe({ context, reading, rules }, outcome, file) {
	const { folder, files } = context.project;
	if (file === void 0 || VCS_FOLDERS.includes(path.basename(file))) return {
		...reading.origin,
		message: `The version depends on whether the build runs in a checkout, so a wheel built from the sdist would ${outcome}.`,
		remedy: "Take the version from PKG-INFO where there is one, or build the wheel alone with `--wheel`."
	};
	return {
		...reading.origin,
		message: `The sdist would not hold ${quote(files.nameOf(file))}, so a wheel built from it would ${outcome}.`,
		remedy: `${isInside(folder, file) ? rules.remedy : "Move the file into the project's folder"}, or build the wheel alone with \`--wheel\`.`
	};
}
function isPkgInfo({ folder }, target) {
	const parent = path.dirname(target);
	return path.basename(target) === "PKG-INFO" && (parent === folder || parent.endsWith(".egg-info"));
}
function leavesOut({ folder, files }, rules, target) {
	if (VCS_FOLDERS.includes(path.basename(target))) return true;
	if (!isInside(folder, target)) return !isInside(target, folder) && (files.isFile(target) || files.isFolder(target));
	const relative = path.relative(folder, target);
	return !ALWAYS_SHIPPED.includes(relative) && files.isFile(target) && !rules.ships(relative.split(path.sep));
}
function holdsVersion({ files }, file, version) {
	if (/version|about/i.test(path.basename(file))) return true;
	if (/require|constraint/i.test(files.nameOf(file))) return false;
	return unlessFailed(() => files.tryBytes(file))?.includes(version) ?? false;
}
// src/sources/shared/build/globs.ts
function matchesPath(glob, names) {
	let reached = [0];
	for (const segment of glob.split("/").filter((each) => each !== "" && each !== ".")) {
		const [first] = reached;
		if (first === void 0) return false;
		const matches = tagMatcher({ match: [segment] });
		reached = segment === "**" ? Array.from({ length: names.length - first + 1 }, (_, count) => first + count) : reached.filter((index) => index < names.length && matches(names[index] ?? "")).map((index) => index + 1);
	}
	return reached.includes(names.length);
}
function coversPath(glob, names) {
	return matchesPath(`${glob}/**`, names);
}
// src/sources/tools/hooks/sdist-rules.ts
const SDIST_RULES = {
	flit(project) {
		const flit = project.pyproject.table("tool", "flit");
		const module = (flit.table("module").string("name") ?? flit.table("metadata").string("module") ?? project.name ?? "").replaceAll("-", "_").replaceAll(".", "/");
		const data = flit.table("external-data").string("directory") ?? [];
		const own = [
			module,
			`${module}.py`,
			`src/${module}`,
			`src/${module}.py`,
			"README*",
			"LICEN*",
			data
		].flat();
		const listed = (key) => flit.table("sdist").strings(key) ?? [];
		return {
			ships: (names) => [...own, ...listed("include")].some((glob) => coversPath(glob, names)) && !listed("exclude").some((glob) => coversPath(glob, names)),
			remedy: "Add it to `include` in [tool.flit.sdist]"
		};
	},
	"scikit-build-core"(project) {
		const sdist = project.pyproject.table("tool", "scikit-build", "sdist");
		const isListed = (key, names) => (sdist.strings(key) ?? []).findLast((pattern) => {
			const glob = pattern.replace(/^!/, "");
			return coversPath(/\/./.test(glob) ? glob : `**/${glob}`, names);
		})?.startsWith("!") === false;
		const isExplicit = sdist.string("inclusion-mode") === "explicit";
		return {
			ships: (names) => isListed("include", names) || !(isExplicit || isListed("exclude", names)),
			remedy: "Add it to `sdist.include` in [tool.scikit-build]"
		};
	},
	"meson-python": () => ({
		ships: () => true,
		remedy: "Commit it"
	})
};
// src/sources/tools/hooks/as-built.ts
async function readAsBuilt(tool, given, read) {
	const { backend, isInTree } = given.project.buildSystem;
	const context = isInTree ? (await import("./sources-tools-hooks-in-tree-backend.js")).afterOwnBackend(given) : given;
	if (backend === "setuptools") return (await import("./sources-tools-setuptools-as-built.js")).readUnderSetuptools(context, read, tool.name === "setuptools");
	const rules = SDIST_RULES[tool.name]?.(context.project);
	if (rules) {
		const [watchedContext, asked] = watched(context);
		const reading = await read(watchedContext);
		return {
			...reading,
			sdistDifference: await sdistDifference({
				context,
				reading,
				asked,
				read,
				rules
			})
		};
	}
	checkOtherHooks(context);
	const script = tool.name === "hook" ? void 0 : metadataHookScript(context.project);
	if (!script) return read(context);
	const { afterImport, throughHook } = await import("./sources-tools-hooks-metadata-hook.js");
	return throughHook(context, script, await read(afterImport(context, script)));
}
function checkOtherHooks({ project, assume }) {
	for (const script of buildHookScripts(project)) {
		const place = placeIn([script], indexOfOverride);
		if (place) throw new NeedsPythonError("This build hook changes hatchling's own record of the version.", place);
		assume({
			message: "The build hook is taken to leave the version alone.",
			file: script.name
		});
	}
	for (const { name, origin } of pluginHooks(project)) assume({
		message: `The metadata hook \`${name}\` is taken to leave the version alone.`,
		file: origin.file,
		line: origin.line
	});
}
export { CheckoutView, WRITES_FILE, indexOfAnySetting, indexOfCommandOverride, indexOfOverride, matchesPath, placeIn, quietly, readAsBuilt, sdistDifference, watched };
