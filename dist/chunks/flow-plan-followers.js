import { attemptEach, carriersOf, findUvLock, isCrateManifest, loadProject, pathOf, projectWithEdits, readUvLock, relock, siblingsOf, standsForVersion, withoutFailed } from "./core.js";
import { follower } from "./follower.js";
import { pinMover } from "./pins.js";
// src/release/follow/index.ts
async function findFollowers(files, written, siblings) {
	const crates = written.some(({ carriers }) => carriers.some(isCrateManifest)) ? (await import("./release-follow-crates.js")).crateFollowers(files, written) : [];
	return [
		...pinFollowers(files, written, siblings),
		...lockFollowers(files, written, siblings),
		...crates
	];
}
function pinFollowers(files, written, siblings) {
	const movedPins = pinMover(written);
	return siblings.filter((sibling) => movedPins(sibling).length > 0).flatMap(({ folder }) => {
		const holder = loadProject(folder, files);
		return holder.document ? follower(holder.document.file, movedPins(holder), false) : [];
	});
}
function lockFollowers(files, written, siblings) {
	return [...new Set(siblings.map(findUvLock))].flatMap((place) => {
		const lock = readUvLock(files, place);
		if (!lock) return [];
		const changes = written.flatMap((cause) => cause.held === void 0 ? [] : relock(lock, cause.project, cause.held).map((change) => ({
			...change,
			cause
		})));
		return follower(lock, changes, true);
	});
}
// src/flow/plan/followers.ts
async function addFollowers(session, projects) {
	const sound = withoutFailed(projects);
	const checkouts = new Map(sound.map((each) => [filesOf(each).root, filesOf(each)]));
	const followers = [];
	for (const files of checkouts.values()) {
		const inCheckout = sound.filter((each) => filesOf(each).root === files.root);
		followers.push(...await followersIn(session, files, inCheckout));
	}
	const real = followers.flatMap(({ edit, causes }) => {
		const owners = new Set(causes.map(({ edited }) => edited));
		return causes.slice(0, 1).map(({ project }) => ({
			edit: {
				...edit,
				path: project.files.confine(edit.path)
			},
			owners
		}));
	});
	return attemptEach(projects, (edited) => {
		const edits = new Map(edited.edits.map((edit) => [edit.path, edit]));
		for (const { edit, owners } of real) if (owners.has(edited) || edits.has(edit.path)) edits.set(edit.path, edit);
		return {
			project: edited.project,
			edits: [...edits.values()]
		};
	});
}
async function followersIn(session, files, projects) {
	const causes = projects.filter((each) => isFollowed(session, each)).map((each) => causeOf(session, each));
	const siblings = new Map();
	for (const { project } of causes) for (const sibling of (await siblingsOf(session, project)).all) siblings.set(sibling.folder, sibling);
	const found = await findFollowers(files.withEdits(projects.flatMap(({ edits }) => edits)), causes, [...siblings.values()]);
	const locks = found.filter(({ isLock }) => isLock).map(({ edit }) => edit.path);
	const tracked = await projects[0]?.project.inspection.git?.trackedAmong(locks) ?? [];
	return found.filter(({ edit, isLock }) => !isLock || tracked.includes(edit.path));
}
function filesOf({ project }) {
	return project.loaded.project.files;
}
function isFollowed({ options }, { project, edits }) {
	const tagsAsItIs = options.createTag && !options.createCommit && !options.createPullRequest && edits.length === 0;
	return project.versions.changesFiles && !tagsAsItIs;
}
function causeOf(session, edited) {
	const { loaded, inspection, versions } = edited.project;
	const { release, current } = versions;
	const held = heldVersion(session, edited);
	const before = inspection.build.reading?.version;
	const isCopiedIn = held !== void 0 && before !== void 0 && !standsForVersion(before, release.text);
	return {
		edited,
		project: loaded.project,
		name: inspection.name,
		from: release.isIncrement ? current?.text : before,
		to: release.isIncrement || isCopiedIn ? release.text : void 0,
		held,
		carriers: carriersOf(edited.project)
	};
}
function heldVersion(session, { project: { loaded, inspection, versions }, edits }) {
	const declared = projectWithEdits(session, loaded.project, edits).pyproject.table("project").get("version");
	if (typeof declared === "string") return declared;
	const { rules, reading } = inspection.build;
	if (rules || !reading) return void 0;
	const { text } = versions.release;
	return edits.some(({ path }) => path === pathOf(loaded.project, reading.origin)) || standsForVersion(reading.version, text) ? text : void 0;
}
export { addFollowers };
