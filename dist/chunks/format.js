import { blame } from "./core.js";
import { PyDateTime, strFormat } from "./formats.js";
import { renderForToday } from "./tag-tools.js";
import { fieldsOf, fixedBuildDate, stateName } from "./description.js";
// src/sources/versioningit/format.ts
const DEFAULT_FORMATS = {
	distance: "{version}.post{distance}+{vcs}{rev}",
	dirty: "{version}+d{build_date:%Y%m%d}",
	"distance-dirty": "{version}.post{distance}+{vcs}{rev}.d{build_date:%Y%m%d}"
};
function formatState(context, params, description, versions) {
	const state = stateName(description);
	const template = params.string(state) ?? DEFAULT_FORMATS[state] ?? "";
	context.explain(`The state is "${state}", whose format is ${template}.`);
	const origin = params.origin(state);
	const render = (buildDate) => fillTemplate(template, origin, {
		...fieldsOf(description, buildDate),
		branch: description.branch?.replace(/[^A-Za-z0-9.]/gu, ".") ?? null,
		version: versions.baseVersion,
		base_version: versions.baseVersion,
		next_version: versions.nextVersion
	});
	const fixed = fixedBuildDate(context);
	if (fixed) return render(fixed);
	return renderForToday(render, {
		now: context.now,
		offsetMinutes: 0
	}, "Set SOURCE_DATE_EPOCH for the whole job, or use {committer_date} in place of {build_date}.", origin);
}
function fillTemplate(template, origin, fields) {
	const present = Object.entries(fields).filter(([, value]) => value !== void 0);
	const values = Object.fromEntries(present.map(([name, value]) => [name, toPython(value)]));
	return blame(origin, () => strFormat(template, [], values));
}
function toPython(value) {
	if (value instanceof Date) return new PyDateTime(value, 0);
	if (typeof value === "number") return Number.isInteger(value) ? BigInt(value) : value;
	if (Array.isArray(value)) return value.map(toPython);
	return value === null || typeof value === "boolean" ? value : String(value);
}
export { fillTemplate, formatState };
