import { PyverError, WriteError, askSource, attempt, attemptEach, changedEdits, isPlaceholder, isPythonFile, lastOfEachFile, mainModule, openSource, pathOf, projectWithEdits, readMatchFile, standsForVersion, unlessFailed, versionModules, withoutFailed } from "./core.js";
// src/flow/plan/own-edits.ts
const MAX_GUESSES = 40;
async function withOwnEdits(session, versioned, earlier) {
	const { project, settings, chosen, own } = versioned.loaded;
	const { source, build, name } = versioned.inspection;
	const version = versioned.versions.release.spelling;
	let edits = lastOfEachFile(project.files, earlier);
	const add = (more) => {
		edits = lastOfEachFile(project.files, [...edits, ...more]);
	};
	const follow = async (module, from) => {
		const file = unlessFailed(() => project.files.withEdits(edits).read(module));
		if (!file || !/version|release|major/i.test(file.text)) return;
		add((await import("./release-follow-module-copies.js")).followInModule(file, name, from, version));
	};
	const update = async (holder, old) => {
		if (old && standsForVersion(old.version, version)) return;
		const written = await holder.write(edits).catch(async (error) => {
			const guessed = error instanceof WriteError && old && await guessEdit(versioned, holder, old, edits);
			if (guessed) return [guessed];
			throw error;
		});
		if (written.length > 0) add(written);
		for (const { path } of written) if (old && isPythonFile(path)) await follow(path, old.version);
	};
	const updateSource = async (choice, reading) => {
		const holder = sourceHolder(session, versioned, choice);
		await update(holder, edits.length > 0 && await holder.read(edits) || reading);
	};
	const given = edits;
	if (!source.rules) await updateSource(chosen, source.reading);
	if (own !== chosen && build.reading) await updateSource(own, build.reading);
	const main = unlessFailed(() => mainModule(project, name));
	const built = build.reading?.version;
	if (edits !== given && main && built && !isPlaceholder(built)) await follow(main, built);
	for (const entry of settings.matchFiles) {
		const field = (seen) => readMatchFile(session, settings, projectWithEdits(session, project, seen), entry);
		const old = await field(edits);
		await update({
			read: field,
			write: async () => [old.edit(version, session.now)]
		}, old);
	}
	return edits;
}
function sourceHolder(session, { loaded, inspection, versions }, choice) {
	const failedAlready = (choice === loaded.chosen ? inspection.source : inspection.build).reading?.buildFailure;
	return {
		async read(edits) {
			const { reading } = await askSource(session, loaded, choice, { edits });
			return reading?.buildFailure && !failedAlready ? void 0 : reading;
		},
		async write(edits) {
			const [source, context] = await openSource(session, loaded, choice, { edits });
			if (source.write) return source.write(context, versions.release.spelling);
			if (choice !== loaded.chosen) return [];
			throw new WriteError(`The version from ${choice.name} is not kept in a file that can be written.`, "Use the `next-version` output to set it yourself.", inspection.source.reading?.origin);
		}
	};
}
async function guessEdit({ loaded, inspection, versions: { release } }, holder, old, edits) {
	const project = {
		...loaded.project,
		files: loaded.project.files.withEdits(edits)
	};
	const starts = () => [pathOf(project, old.origin), mainModule(project, inspection.name)];
	const modules = unlessFailed(() => versionModules(project, starts())) ?? [];
	const { guessedEdits } = await import("./release-follow-module-copies.js");
	const guesses = modules.flatMap((module) => unlessFailed(() => guessedEdits(project.files.read(module), old.version, release.spelling)) ?? []);
	for (const guess of guesses.slice(0, MAX_GUESSES)) {
		const read = await attempt(() => holder.read([...edits, guess]));
		if (read && !(read instanceof PyverError) && standsForVersion(read.version, release.text)) return guess;
	}
}
// src/flow/plan/shared-files.ts
async function addOwnEdits(session, projects) {
	const apart = await attemptEach(projects, async (given) => ({
		given,
		edits: await editsOver(session, given, [])
	}));
	const contested = differingFiles(withoutFailed(apart).flatMap(({ edits }) => edits));
	const merged = new Map();
	const mergedOf = (edits) => edits.flatMap(({ path }) => merged.get(path) ?? []);
	const isContested = ({ path }) => contested.has(path);
	for (const { given, edits } of withoutFailed(apart).filter(({ edits }) => edits.some(isContested))) {
		const redone = await attempt(() => editsOver(session, given, mergedOf(edits)));
		if (!(redone instanceof PyverError)) for (const edit of redone.filter(isContested)) merged.set(edit.path, edit);
	}
	const unmergeable = differingFiles(withoutFailed(projects).flatMap(({ project, edits }) => changedEdits(project.loaded.project.files, edits)));
	return attemptEach(apart, async ({ given, edits }) => {
		const { project } = given;
		if (!edits.some(isContested)) return {
			project,
			edits
		};
		const shared = mergedOf(edits);
		const [lost] = [...differingFiles([...shared, ...await editsOver(session, given, shared)])].concat(edits.flatMap(({ path }) => unmergeable.has(path) ? path : []));
		if (lost === void 0) return {
			project,
			edits: edits.map((edit) => merged.get(edit.path) ?? edit)
		};
		throw new WriteError(`Another project writes something else to the place in this file that is to hold ${project.versions.release.text}.`, "Give the projects the same version, or each a place of its own.", { file: project.loaded.project.files.nameOf(lost) });
	});
}
async function editsOver(session, { project, edits }, shared) {
	const all = project.versions.changesFiles ? await withOwnEdits(session, project, [...edits, ...shared]) : edits;
	return changedEdits(project.loaded.project.files, all);
}
function differingFiles(edits) {
	const last = new Map(edits.map(({ path, bytes }) => [path, bytes]));
	return new Set(edits.filter(({ path, bytes }) => Buffer.compare(bytes, last.get(path) ?? bytes)).map(({ path }) => path));
}
export { addOwnEdits };
