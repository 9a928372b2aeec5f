import { ConfigurationError, NoTagError, blame, compareVersions, formatVersion, hatchConfig, highest, isPrerelease, nearest, parseVersion, quote, settingError, tryParseVersion, unknownName } from "./core.js";
// src/flow/next-version.ts
async function nextVersion(survey, increment, current) {
	const { session, settings, source, git, folder } = survey;
	if (survey.missingHistory !== void 0) throw new NoTagError("The last release cannot be known in a shallow checkout.", "Set `fetch-depth: 0` on actions/checkout, or turn `fetch-history` on.", settings.origin("increment"));
	const hatch = hatchConfig(survey.project).table("version");
	const [scheme, argument] = chooseScheme(survey, increment, hatch);
	const version = source.rules ? await lastTaggedVersion(survey, increment) : current;
	if (isReleasedAlready(survey, increment, version)) return void 0;
	const skipsValidation = /^(0|false)$/.test(session.projectEnv.HATCH_VERSION_VALIDATE_BUMP ?? "");
	const next = await blame(settings.origin("increment"), async () => scheme({
		version,
		argument,
		validateBump: (hatch.boolean("validate-bump") ?? true) && !skipsValidation,
		now: session.now,
		async history() {
			if (!git) throw new ConfigurationError("This increment reads Git's log.", "Name a segment such as patch.");
			const last = await lastRelease(survey);
			const messages = await git.messagesSince(last?.name, folder);
			return {
				lastRelease: last && formatVersion(last.version),
				messages
			};
		}
	}));
	if (next === void 0) return void 0;
	const parsed = parseVersion(next);
	if (!source.rules || tryParseVersion(increment) || !session.options.createTag) return formatVersion(parsed);
	if (compareVersions(parsed, parseVersion(version)) < 0) throw settingError(`${quote(increment)} gives ${formatVersion(parsed)}, which is lower than ${version}, so it is not tagged.`, "Raise a number too, as in `patch,rc`, or give the version itself.", settings.origin("increment"));
	return await isOvertaken(survey, parsed) ? void 0 : formatVersion(parsed);
}
async function isOvertaken({ git, repository }, next) {
	if (!git || !repository) return false;
	const higher = repository.releases.filter((tag) => compareVersions(tag.version, next) >= 0);
	if (higher.length === 0 || higher.some((tag) => compareVersions(tag.version, next) === 0)) return false;
	const containing = await git.query([
		"for-each-ref",
		"--contains=HEAD",
		"--format=%(refname:strip=2)",
		"refs/tags"
	]);
	const names = new Set(containing.split("\n"));
	return higher.some((tag) => names.has(tag.name));
}
function chooseScheme({ session, project, settings }, increment, hatch) {
	const { schemes } = session.registry;
	const [name = "", ...argument] = increment.split(":");
	const named = schemes.get(name);
	if (named) return [named, argument.join(":")];
	if (nearest(name, [...schemes.keys()]) !== void 0) throw unknownName("version scheme", name, [...schemes.keys()], settings.origin("increment"));
	const own = project.buildSystem.backend === "hatchling" && hatch.string("scheme") || "standard";
	const scheme = schemes.get(own);
	if (scheme) return [scheme, increment];
	throw unknownName("version scheme", own, [...schemes.keys()], hatch.origin("scheme"));
}
async function lastRelease({ git, repository, source }, releases = repository?.releases ?? []) {
	if (releases.length === 0) return void 0;
	const reachable = new Set(git ? await git.reachableTags() : [source.reading?.state?.tag]);
	return highest(releases.filter((tag) => reachable.has(tag.name)));
}
async function lastTaggedVersion(survey, increment) {
	const last = await lastRelease(survey);
	if (last) return formatVersion(last.version);
	const { tool, reading } = survey.source;
	const tag = reading?.fallback ? void 0 : reading?.state?.tag;
	if (tryParseVersion(increment)) return "0.0.0";
	if (tag === void 0) {
		await refuseSecondFirstRelease(survey);
		return "0.0.0";
	}
	throw new NoTagError(`${tool} reads the tag ${quote(tag)}, but no tag fits ${survey.tagFormat}, so there is no release to go on from.`, "Set `tag-format` to match your release tags, or give `increment` the version itself.", survey.settings.origin("increment"));
}
async function refuseSecondFirstRelease(survey) {
	const { tagFormat, repository, source, settings } = survey;
	const missed = await lastRelease(survey, tagFormat.withOtherV().releasesAmong(repository?.tags ?? []).filter((tag) => tag.version.release.length > 1));
	if (!missed) return;
	throw new NoTagError(`No tag fits ${tagFormat}, so the increment would start from 0.0.0, although there is the tag ${quote(missed.name)}.`, `Make ${source.tool} read such tags (see its pattern, and \`tag-format\`), or give \`increment\` the version itself.`, settings.origin("increment"));
}
function isReleasedAlready({ session, repository, source }, increment, version) {
	const explicit = tryParseVersion(increment);
	const { createTag, write } = session.options;
	if (!source.rules) {
		const held = tryParseVersion(version);
		return !!(createTag || write) && !!explicit && !!held && compareVersions(explicit, held) === 0;
	}
	const onHead = createTag && highest(repository?.releases.filter((tag) => tag.commit === repository.head) ?? []);
	if (!onHead) return false;
	if (explicit) return compareVersions(explicit, onHead.version) === 0;
	return !(increment === "release" && isPrerelease(onHead.version));
}
export { nextVersion };
