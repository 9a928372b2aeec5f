import { InvalidVersionError, UsageError, compareVersions, formatVersion, parseVersion, phaseOf, quote, tryParseVersion } from "./core.js";
// src/version/increment.ts
const SEGMENTS = "release, major, minor, patch (micro, fix), a (alpha), b (beta), rc (c, pre, preview), post (rev, r), dev";
function incrementVersion(current, segments, options = {}) {
	const original = parseVersion(current);
	const explicit = tryParseVersion(segments);
	if (!explicit) return formatVersion(segments.split(",").reduce(applySegment, original));
	if ((options.validateBump ?? true) && compareVersions(explicit, original) <= 0) throw new InvalidVersionError(`Version ${quote(segments)} is not higher than the current version, ${formatVersion(original)}.`, "Name a higher version, or a segment such as patch.");
	return formatVersion(explicit);
}
function applySegment(version, segment) {
	const { epoch, release, pre, post, dev } = version;
	const phase = phaseOf(segment);
	if (phase) return {
		epoch,
		release,
		pre: {
			phase,
			number: pre?.phase === phase ? pre.number + 1n : 0n
		}
	};
	switch (segment) {
		case "release": return {
			epoch,
			release
		};
		case "major": return {
			epoch,
			release: bumpRelease(release, 0)
		};
		case "minor": return {
			epoch,
			release: bumpRelease(release, 1)
		};
		case "patch":
		case "micro":
		case "fix": return {
			epoch,
			release: bumpRelease(release, 2)
		};
		case "post":
		case "rev":
		case "r": return {
			epoch,
			release,
			pre,
			post: (post ?? -1n) + 1n
		};
		case "dev": return {
			epoch,
			release,
			pre,
			post,
			dev: (dev ?? -1n) + 1n
		};
		default: throw new UsageError(`${quote(segment)} is not a segment of a version.`, `Give one explicit version, or any of these separated by commas: ${SEGMENTS}.`);
	}
}
function bumpRelease(release, index) {
	return Array.from({ length: Math.max(release.length, index + 1) }, (_, i) => {
		if (i > index) return 0n;
		return (release[i] ?? 0n) + (i === index ? 1n : 0n);
	});
}
export { incrementVersion };
