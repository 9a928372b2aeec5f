import { tagMatcher } from "./core.js";
// src/sources/shared/build/globs.ts
function matchesPath(glob, names) {
	let reached = [0];
	for (const segment of glob.split("/").filter((each) => each !== "" && each !== ".")) {
		const [first] = reached;
		if (first === void 0) return false;
		const matches = tagMatcher({ match: [segment] });
		reached = segment === "**" ? Array.from({ length: names.length - first + 1 }, (_, count) => first + count) : reached.filter((index) => index < names.length && matches(names[index] ?? "")).map((index) => index + 1);
	}
	return reached.includes(names.length);
}
function coversPath(glob, names) {
	return matchesPath(`${glob}/**`, names);
}
export { coversPath, matchesPath };
