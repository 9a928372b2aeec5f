import { InvalidVersionError, UsageError, baseVersion, compareVersions, formatPadded, isPrerelease, parseVersion, quote } from "./core.js";
// src/release/increments/calver.ts
const DATE_FIELD = /YYYY|YY|0Y|MM|0M|WW|0W|DD|0D/g;
const DATE_PART = new RegExp(`^(?:${DATE_FIELD.source})+$`);
const COUNTER = /^(?:MAJOR|MINOR|MICRO)$/;
const DAY_MS = 864e5;
function calver({ version, argument, validateBump, now }) {
	const parts = partsOf(argument.trim());
	const current = parseVersion(version);
	const fields = fieldsOf(now, argument.includes("W"));
	const held = (index) => current.release[index] ?? 0n;
	const fixed = parts.map((part) => COUNTER.test(part) ? void 0 : part.replace(DATE_FIELD, (name) => `${fields[name]}`));
	const firstChanged = fixed.findIndex((text, index) => text !== void 0 && BigInt(text) !== held(index));
	const raised = isPrerelease(current) ? -1 : fixed.lastIndexOf(void 0);
	const numbers = fixed.map((text, index) => {
		if (text !== void 0) return text;
		if (firstChanged !== -1) return index > firstChanged ? 0n : held(index);
		return index === raised ? held(index) + 1n : held(index);
	});
	const next = formatPadded(baseVersion({
		...current,
		release: []
	}) + numbers.join("."));
	const order = compareVersions(parseVersion(next), current);
	if (order > 0 || order < 0 && !validateBump) return next;
	throw new InvalidVersionError(`The pattern ${quote(argument)} gives ${next} today, which is not higher than the current version, ${version}.`, "End the pattern with MICRO to release more than once in its period, and check that it fits the earlier versions.");
}
function partsOf(pattern) {
	const parts = pattern.split(".");
	const isKnown = (part) => DATE_PART.test(part) || COUNTER.test(part) || /^\d+$/.test(part);
	if (parts.every(isKnown) && parts.some((part) => DATE_PART.test(part))) return parts;
	throw new UsageError(pattern ? `${quote(pattern)} is not a pattern for calendar versions.` : "The scheme calver needs a pattern.", "Write one such as `calver:YYYY.0M.MICRO`. The dates are YYYY, YY, 0Y, MM, 0M, WW, 0W, DD and 0D, and the counters MAJOR, MINOR and MICRO.");
}
function fieldsOf(now, byWeek) {
	const thursday = new Date(now.getTime() + (4 - (now.getUTCDay() || 7)) * DAY_MS);
	const week = Math.floor((thursday.getTime() - Date.UTC(thursday.getUTCFullYear())) / (7 * DAY_MS)) + 1;
	const date = byWeek ? thursday : now;
	const [year, month, day] = [
		date.getUTCFullYear(),
		date.getUTCMonth() + 1,
		now.getUTCDate()
	];
	const padded = (number) => String(number).padStart(2, "0");
	return {
		YYYY: year,
		YY: year - 2e3,
		"0Y": padded(year - 2e3),
		MM: month,
		"0M": padded(month),
		WW: week,
		"0W": padded(week),
		DD: day,
		"0D": padded(day)
	};
}
export { calver };
