import { InvalidVersionError, notWritable, quote, replaceVersion } from "./core.js";
// src/sources/shared/files/python-field.ts
function pythonField({ value, origin, locate }) {
	if (typeof value !== "string") throw new InvalidVersionError(`The version is not a string, but ${quote(JSON.stringify(value) ?? "")}.`, "Make it a string such as \"1.2.3\".", origin);
	return {
		version: value,
		origin,
		edit(version) {
			const place = locate();
			if (place) return replaceVersion(place.file, [place.span], version);
			throw notWritable("Python code works it out", origin);
		}
	};
}
export { pythonField };
