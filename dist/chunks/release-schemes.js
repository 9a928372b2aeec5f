import { incrementVersion } from "./increment.js";
import { baseVersion, compareVersions, isPrerelease, parseVersion } from "./core.js";
// src/release/conventional-commits.ts
const HEADER = /^(?<type>[a-z][\w-]*)(?:\([^()\n]*\))?(?<breaking>!)?: +\S/i;
const BREAKING_FOOTER = /\nBREAKING[ -]CHANGE(?::\s| #)/;
const SEGMENT_OF_TYPE = new Map([
	["feat", "minor"],
	["fix", "patch"],
	["perf", "patch"]
]);
function releaseSegment(messages, current) {
	const wanted = new Set(messages.map(segmentOf));
	const highest = [
		"major",
		"minor",
		"patch"
	].find((segment) => wanted.has(segment));
	return highest === "major" && current.release[0] === 0n ? "minor" : highest;
}
function segmentOf(message) {
	const header = HEADER.exec(message.trimStart())?.groups;
	if (header?.breaking || BREAKING_FOOTER.test(message)) return "major";
	return SEGMENT_OF_TYPE.get(header?.type?.toLowerCase() ?? "");
}
// src/release/schemes.ts
function standard({ version, argument, validateBump }) {
	return incrementVersion(version, argument.replace(/\s/g, ""), { validateBump });
}
async function auto({ version, history }) {
	const { lastRelease = version, messages } = await history();
	const last = parseVersion(lastRelease);
	const segment = releaseSegment(messages, last);
	if (segment === void 0) return void 0;
	const lowerNumbers = last.release.slice({
		major: 1,
		minor: 2,
		patch: 3
	}[segment]);
	const next = isPrerelease(last) && lowerNumbers.every((number) => number === 0n) ? baseVersion(last) : incrementVersion(lastRelease, segment);
	return compareVersions(parseVersion(next), parseVersion(version)) > 0 ? next : void 0;
}
export { auto, standard };
