import { WriteError, ask, matchFilePath, prepare, projectIn, readMatchFile, sameVersion } from "./core.js";
import { changedEdits } from "./write.js";
import { generateVersionHook } from "./version-hook.js";
// src/flow/edits.ts
async function versionEdits(survey, { version }) {
	const { project, session, settings, chosen, own, source, build } = survey;
	let edits = [];
	const add = (more) => {
		edits = latestOf(survey, [...edits, ...more]);
	};
	if (!source.rules && !holds(source.reading, version)) add(await sourceEdits(survey, chosen, version, edits, true));
	if (own !== chosen && build.reading && !holds(build.reading, version)) add(await sourceEdits(survey, own, version, edits, false));
	for (const entry of settings.matchFiles) {
		const field = await readMatchFile(survey, projectIn(survey, { edits }), entry);
		if (!sameVersion(field.version, version)) add([field.edit(version, session.now)]);
	}
	return changedEdits(project.files, edits);
}
async function mergeMatchFileEdits(plans) {
	const pathOf = ({ project }, entry) => project.files.confine(matchFilePath(project, entry));
	const merged = new Map();
	for (const plan of plans) for (const entry of plan.settings.matchFiles) {
		const file = pathOf(plan, entry);
		const own = plan.edits.find((edit) => edit.path === file);
		if (!own) continue;
		const earlier = merged.get(file) ?? own;
		const { version } = plan.target;
		const field = await readMatchFile(plan, projectIn(plan, { edits: [earlier] }), entry);
		merged.set(file, sameVersion(field.version, version) ? earlier : field.edit(version, plan.session.now));
	}
	return plans.map((plan) => {
		const named = new Set(plan.settings.matchFiles.map((entry) => pathOf(plan, entry)));
		return {
			...plan,
			edits: plan.edits.map((edit) => named.has(edit.path) && merged.get(edit.path) || edit)
		};
	});
}
function holds(reading, version) {
	return reading !== void 0 && sameVersion(reading.version, version);
}
async function sourceEdits(survey, choice, version, edits, isRequired) {
	const [source, context] = await prepare(survey, choice, { edits });
	if (source.write) return source.write(context, version);
	if (!isRequired) return [];
	throw new WriteError(`The version from ${choice.name} is not kept in a file that can be written.`, "Use the `next-version` output to set it yourself.", survey.source.reading?.origin);
}
async function withGeneratedFiles(plan, repositories) {
	const { chosen, own, edits, target } = plan;
	const choice = chosen.name === own.name ? chosen : own;
	const { reading: built } = await ask(plan, choice, {
		repositories,
		edits
	});
	if (!built) return edits;
	const [source, context] = await prepare(plan, choice, {
		repositories,
		edits
	});
	const { version } = target;
	const generated = await source.generate?.(context, holds(built, version) ? built : {
		...built,
		version
	}) ?? [];
	const fromHook = context.project.buildSystem.backend === "hatchling" ? generateVersionHook(context, version) : [];
	return latestOf(plan, [
		...edits,
		...generated,
		...fromHook
	]);
}
function latestOf({ project }, edits) {
	return [...new Map(edits.map((edit) => [project.files.confine(edit.path), edit])).values()];
}
export { mergeMatchFileEdits, versionEdits, withGeneratedFiles };
