import { InvalidTagError, quote } from "./core.js";
// src/sources/setuptools-scm/guess.ts
const DEFAULT_TAG_REGEX = String.raw`^(?:[\w-]+-)?(?P<version>[vV]?\d+(?:\.\d+){0,2}[^\+]*)(?:\+.*)?$`;
function announcedRelease(version) {
	const at = version.lastIndexOf(".dev");
	if (at < 0) return void 0;
	if (version.slice(at) === ".dev0") return version.slice(0, at);
	throw new InvalidTagError(`The tool cannot count commits on from ${quote(version)}, because it uses the dev number for that.`, "Tag a later commit with a version that has no dev number, or that ends in .dev0.");
}
function guessNext(version) {
	const announced = announcedRelease(version);
	if (announced !== void 0) return announced;
	const [digits] = /(?<!\d)\d+$/.exec(version) ?? [];
	if (digits !== void 0) return `${version.slice(0, -digits.length)}${BigInt(digits) + 1n}`;
	throw new InvalidTagError(`${quote(version)} does not end in a number that the tool could raise.`, "Tag a later commit with a version that does.");
}
function withoutLocal(version) {
	return version.split("+", 1)[0] ?? version;
}
function compactTime(time) {
	return time.toISOString().slice(0, 19).replace(/\D/g, "");
}
export { DEFAULT_TAG_REGEX, announcedRelease, compactTime, guessNext, withoutLocal };
