import { NotSdistError } from "./core.js";
import { readPkgInfo } from "./tag-tools.js";
// src/sources/tools/sdist.ts
const sdist = { read({ project }) {
	const recorded = readPkgInfo(project.files, project.resolve("PKG-INFO"));
	if (!recorded) throw new NotSdistError("There is no PKG-INFO.", "Run this on an unpacked sdist.");
	return {
		...recorded,
		from: "the sdist's PKG-INFO"
	};
} };
export { sdist };
