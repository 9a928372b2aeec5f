import path from "node:path";
import { NeedsPythonError, PyverError, attempt, isInside, quote, sameVersion } from "./core.js";
import { unlessRefused } from "./host.js";
import { CheckoutView } from "./view.js";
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
		if (!verdicts.has(target)) verdicts.set(target, unlessRefused(() => leavesOut(project, rules, target)) ?? false);
		return verdicts.get(target) === true;
	};
	const missing = asked.filter(isLeftOut);
	const isRecord = (target) => isPkgInfo(project, target);
	if (missing.length === 0 && !asked.some(isRecord)) return void 0;
	const record = Buffer.from(`Metadata-Version: 2.4\nName: ${reading.name ?? project.name}\nVersion: ${reading.version}\n`);
	const [unpacked, askedThere] = watched(seenThrough(quietly(context), { at: (target) => isRecord(target) ? record : isLeftOut(target) ? "absent" : void 0 }));
	const again = await attempt(() => read(unpacked));
	const holder = missing.find((file) => holdsVersion(project, file, reading.version));
	const mayBeFine = holder === void 0 || [...askedThere].some(isRecord);
	if (again instanceof NeedsPythonError ? mayBeFine : !(again instanceof PyverError) && sameVersion(again.version, reading.version)) return void 0;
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
	return unlessRefused(() => files.tryBytes(file))?.includes(version) ?? false;
}
export { quietly, sdistDifference, watched };
