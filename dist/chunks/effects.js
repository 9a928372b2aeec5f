import { NeedsPythonError, PyverError, isInside, loadProject, unlessFailed } from "./core.js";
import { SET_BY_FRONTENDS, processState, refusal } from "./checkout-host.js";
import { Unknowable, Unknown } from "./model.js";
import { CheckoutView, WRITES_FILE } from "./as-built.js";
// src/sources/shared/build/effects.ts
const TOOL_VARIABLE = /^(?:SETUPTOOLS_SCM|VCS_VERSIONING|GITVERSIONED)_/;
function askPatiently(program, file, question) {
	const whole = program.tryAsk({ file }, (machine, scope) => question(machine, scope, true));
	return whole instanceof PyverError ? program.tryAsk({ file }, (machine, scope) => question(machine, scope, false)) : whole;
}
function effectsOf(machine, followsAll) {
	const state = machine.setupCalls.at(-1)?.state ?? processState(machine);
	const skipped = skippedCode(machine);
	if (skipped && followsAll) throw new Unknowable(skipped);
	if (skipped) machine.host.assume({
		message: "Code in the project's other modules is taken to leave the version alone.",
		file: skipped.origin.file,
		line: skipped.origin.line
	});
	return {
		state: {
			...state,
			disk: state.disk.withoutSkipped()
		},
		finalDisk: machine.disk.forNextProcess()
	};
}
function skippedCode({ disk, skipped, host }) {
	const called = [...disk.suspicions, ...disk.changes].find(({ cause }) => cause.wants);
	const wants = [...skipped].find((file) => {
		const text = unlessFailed(() => host.bytes(file))?.toString() ?? "";
		return (WRITES_FILE.test(text) || text.includes("sys.argv")) && /version|tag.build/i.test(text);
	});
	return called?.cause ?? (wants ? {
		what: "a module",
		origin: { file: host.nameOf(wants) },
		wants
	} : void 0);
}
function withDisk(context, disk) {
	if (disk.changes.length + disk.suspicions.length === 0) return context;
	const { project, writtenByBuild = [] } = context;
	const files = new CheckoutView(project.files, {
		at(target) {
			if (!isInside(project.files.root, target)) return void 0;
			const doubt = disk.doubtAbout(target);
			if (doubt) throw refusal(`The content of ${project.files.nameOf(target)}`, doubt);
			const kind = disk.kindOf(target);
			const content = disk.changeAt(target)?.content;
			return kind === "file" ? content : kind;
		},
		namesIn: (folder, original) => disk.namesIn(folder, original)
	});
	const written = writtenFiles(project, disk);
	const earlier = writtenByBuild.filter(({ path }) => !written.some((file) => file.path === path));
	return {
		...context,
		project: reloaded({
			...project,
			files
		}, disk),
		writtenByBuild: [...earlier, ...written]
	};
}
function writtenFiles({ files }, disk) {
	return disk.changes.filter((change) => disk.changeAt(change.path) === change).flatMap(({ path, content, isCertain, cause }) => {
		if (content === "folder" || unlessFailed(() => files.confine(path)) === void 0) return [];
		const bytes = Buffer.isBuffer(content) ? content : void 0;
		return unlessFailed(() => bytes ? files.tryBytes(path)?.equals(bytes) : content === "removed" && !files.isFile(path) && !files.isFolder(path)) ? [] : [{
			path,
			bytes,
			isCertain,
			origin: cause.origin
		}];
	});
}
function reloaded(project, disk) {
	const file = project.resolve("pyproject.toml");
	const cause = project.document && (disk.doubtAbout(file) ?? disk.changeAt(file)?.cause);
	if (!cause) return project;
	const changed = loadProject(project.folder, project.files);
	if (changed.isDynamic === project.isDynamic) return changed;
	throw new NeedsPythonError("The build rewrites pyproject.toml to get the version from elsewhere.", cause.origin);
}
function withState(context, { disk, environ }) {
	return {
		...withDisk(context, disk),
		env: environ ? changedEnvironment(context.env, environ) : context.env
	};
}
function changedEnvironment(env, environ) {
	const variables = Object.getOwnPropertyDescriptors(env);
	const setUnknown = (name, cause) => {
		const error = refusal(`The variable ${name}`, cause);
		if (TOOL_VARIABLE.test(name)) throw error;
		variables[name] = { get() {
			throw error;
		} };
	};
	for (const name of Object.keys(env)) if (!environ.entries.has(`s${name}`)) delete variables[name];
	for (const { key, value } of environ.entries.values()) {
		const name = String(key);
		if (SET_BY_FRONTENDS.includes(name)) continue;
		if (typeof value === "string") variables[name] = {
			value,
			enumerable: true
		};
		else if (value instanceof Unknown && value.cause.origin !== environ.open?.origin) setUnknown(name, value.cause);
	}
	for (const [hash, cause] of environ.volatile) setUnknown(hash.slice(1), cause);
	return Object.defineProperties({}, variables);
}
export { TOOL_VARIABLE, askPatiently, effectsOf, withDisk, withState, writtenFiles };
