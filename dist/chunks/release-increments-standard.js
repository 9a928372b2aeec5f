import { incrementVersion, padLike, tryParseVersion } from "./core.js";
// src/release/increments/standard.ts
function standard({ version, argument, validateBump }) {
	const segments = argument.replace(/\s/g, "");
	return padLike(tryParseVersion(segments) ? segments : version, incrementVersion(version, segments, { validateBump }));
}
export { standard };
