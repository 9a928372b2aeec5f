import { InvalidVersionError, UsageError, baseVersion, compareVersions, formatPadded, incrementVersion, isPrerelease, padLike, parseVersion, phaseOf, quote, tryParseVersion } from "./core.js";
import { changesSince, isPlainMerge, withoutCopies } from "./release.js";
// src/release/increments/rules.ts
const SEGMENTS = [
	"major",
	"minor",
	"patch"
];
const EFFECTS = [...SEGMENTS, "none"];
const DEFAULT_TYPES = {
	feat: "minor",
	fix: "patch",
	perf: "patch",
	revert: "patch"
};
function readRules(table) {
	table.allowOnly([
		"types",
		"other",
		"breaking-before-1",
		"feature-before-1"
	]);
	const types = table.table("types");
	const own = types.keys().map((type) => [type.toLowerCase(), types.choice(type, EFFECTS)]);
	return {
		types: new Map([...Object.entries(DEFAULT_TYPES), ...own]),
		other: table.choice("other", EFFECTS) ?? "none",
		before1: {
			major: table.choice("breaking-before-1", SEGMENTS) ?? "minor",
			minor: table.choice("feature-before-1", ["minor", "patch"]) ?? "minor",
			patch: "patch"
		}
	};
}
function releaseSegment(changes, last, rules) {
	const effects = changes.map((change) => effectOf(change, rules));
	const wanted = SEGMENTS.filter((segment) => effects.includes(segment));
	const raised = last.release[0] === 0n ? wanted.map((segment) => rules.before1[segment]) : wanted;
	return SEGMENTS.find((segment) => raised.includes(segment));
}
function effectOf(change, { types, other }) {
	if (change.breaking.length > 0) return "major";
	return types.get(change.type) ?? (change.isSquashed || isPlainMerge(change) ? "none" : other);
}
// src/release/increments/auto.ts
async function auto(context) {
	const { increment, autoRules, validateBump } = context;
	const options = {
		phase: phaseIn(increment),
		rules: readRules(autoRules),
		validateBump
	};
	return nextAutoVersion(await readUnreleased(context), options);
}
async function hasReleaseAs(context) {
	return (await readUnreleased(context)).changes.some(({ releaseAs }) => releaseAs !== void 0);
}
async function readUnreleased(context) {
	const { version, project, repository, baselines, isReleasedAs } = context;
	const git = repository();
	const { last, lastFinal } = await baselines();
	const since = await changesSince(git, last?.commit, project);
	const changes = last?.isAside ? await withoutCopies(git, last.commit, since) : since;
	for (const [index, change] of changes.entries()) if (change.releaseAs !== void 0 && await isReleasedAs(change.releaseAs, change.commit.id)) changes[index] = {
		...change,
		releaseAs: void 0
	};
	return {
		version,
		last: last?.version ?? version,
		changes,
		changesSinceFinal: () => changesSince(git, lastFinal?.commit, project)
	};
}
function phaseIn(increment) {
	if (increment === "auto") return void 0;
	const phase = phaseOf(increment.replace(/^auto\s*,\s*/, ""));
	if (phase && increment.startsWith("auto")) return phase;
	throw new UsageError(`${quote(increment)} has an argument that the scheme auto does not take.`, "Write `auto`, or for a pre-release `auto,a`, `auto,b` or `auto,rc`. Its rules go in [tool.pyver.auto].");
}
async function nextAutoVersion(unreleased, options) {
	const { version, last, changes } = unreleased;
	const giver = changes.find(({ releaseAs }) => releaseAs !== void 0);
	if (giver) return givenVersion(giver, unreleased, options);
	const final = await nextFinal(unreleased, options);
	if (final === void 0) return void 0;
	const held = parseVersion(version);
	const marked = held.dev !== void 0 && compare(baseVersion(held), final) > 0 ? baseVersion(held) : final;
	const next = inPhase(padLike(last, marked), last, options.phase);
	return compare(next, version) > 0 ? next : void 0;
}
async function nextFinal(unreleased, { phase, rules }) {
	const last = parseVersion(unreleased.last);
	const segment = releaseSegment(unreleased.changes, last, rules);
	if (segment === void 0) {
		const inCandidates = last.pre && !phase ? await unreleased.changesSinceFinal() : [];
		return releaseSegment(inCandidates, last, rules) || inCandidates.some(({ releaseAs }) => releaseAs) ? baseVersion(last) : void 0;
	}
	const lowerNumbers = last.release.slice(SEGMENTS.indexOf(segment) + 1);
	return isPrerelease(last) && lowerNumbers.every((number) => number === 0n) ? baseVersion(last) : incrementVersion(unreleased.last, segment);
}
function inPhase(final, lastText, phase) {
	if (phase === void 0) return final;
	const last = parseVersion(lastText);
	if (!last.pre || compare(baseVersion(last), final) !== 0) return `${final}${phase}0`;
	if (phase < last.pre.phase) throw new InvalidVersionError(`${final}${phase}0 would be lower than the last release, ${lastText}.`, `Use \`auto,${last.pre.phase}\` or \`auto\`.`);
	const step = last.dev !== void 0 && last.post === void 0 ? 0n : 1n;
	return `${final}${phase}${phase === last.pre.phase ? last.pre.number + step : 0n}`;
}
function givenVersion({ releaseAs = "", commit }, unreleased, options) {
	const refusal = (fault) => new InvalidVersionError(`The commit ${commit.id.slice(0, 7)} has \`Release-As:\` ${quote(releaseAs)}, which ${fault}.`, "Push a commit with the right `Release-As:` footer, since the newest one counts, or give `increment` the version.");
	const given = tryParseVersion(releaseAs);
	if (!given) throw refusal("is not a PEP 440 version");
	const next = inPhase(formatPadded(releaseAs), unreleased.last, isPlain(given) ? options.phase : void 0);
	const order = compare(next, unreleased.version);
	if (order < 0 && options.validateBump) throw refusal(`gives a version lower than ${unreleased.version}`);
	return order === 0 ? void 0 : next;
}
function isPlain({ pre, post, dev, local }) {
	return [
		pre,
		post,
		dev,
		local
	].every((part) => part === void 0);
}
function compare(a, b) {
	return compareVersions(parseVersion(a), parseVersion(b));
}
export { auto, hasReleaseAs };
