import { normalizeName } from "./core.js";
// src/release/distributions/file-name.ts
const BUILT = /\.(whl|egg)$/i;
const SOURCE = /\.(tar\.(gz|bz2|xz)|tgz|tar|zip)$/i;
const MAX_LENGTH = 255;
function parseFileName(file, project) {
	const extension = BUILT.exec(file) ?? SOURCE.exec(file);
	if (!extension || file.length > MAX_LENGTH) return void 0;
	const fields = file.slice(0, extension.index).split("-");
	if (fields.length < 2) return void 0;
	if (BUILT.test(file)) return {
		name: fields[0] ?? "",
		version: fields[1] ?? ""
	};
	const wanted = normalizeName(project ?? "");
	const afterProject = fields.findIndex((_, count) => count > 0 && normalizeName(fields.slice(0, count).join("-")) === wanted);
	const split = afterProject > 0 ? afterProject : fields.length - 1;
	return {
		name: fields.slice(0, split).join("-"),
		version: fields.slice(split).join("-")
	};
}
export { parseFileName };
