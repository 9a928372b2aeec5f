import { isTable, withOrigin } from "./core.js";
import { PyDateTime, PyObject, PyTuple, strFormat } from "./tag-tools.js";
// src/sources/tools/setuptools-scm/render.ts
var ScmVersion = class extends PyObject {
	typeName = "ScmVersion";
	#fields;
	constructor(fields) {
		super();
		this.#fields = fields;
	}
	attribute(name) {
		if (!Object.hasOwn(this.#fields, name)) return void 0;
		const value = this.#fields[name];
		return name === "time" ? new PyDateTime(new Date(String(value)), 0) : toPython(value);
	}
};
function toPython(value) {
	if (Array.isArray(value)) return new PyTuple(value.map(toPython));
	if (isTable(value)) return new ScmVersion(value);
	if (typeof value === "number") return Number.isInteger(value) ? BigInt(value) : value;
	return typeof value === "string" || typeof value === "boolean" ? value : null;
}
function renderFile({ path, template, origin }, fields) {
	const keywords = Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, toPython(value)]));
	return {
		path,
		bytes: Buffer.from(withOrigin(origin, () => strFormat(template, [], keywords)))
	};
}
export { renderFile };
