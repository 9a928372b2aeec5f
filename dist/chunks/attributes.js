import { quote } from "./core.js";
import { equals, stringMethod } from "./comparison.js";
import { PythonError, unsupported } from "./patterns.js";
import { PyDict, PyIterable, PyObject, PyTuple, defineFunction, iterate, typeName } from "./tag-tools.js";
// src/python/attributes.ts
const OTHER_DICT_METHODS = [
	"clear",
	"copy",
	"fromkeys",
	"pop",
	"popitem",
	"setdefault",
	"update"
];
function getAttribute(value, name) {
	const found = findAttribute(value, name);
	if (found !== void 0) return found;
	throw new PythonError("AttributeError", `A ${typeName(value)} has no attribute ${quote(name)}.`);
}
function findAttribute(value, name) {
	if (value instanceof PyObject && value.attribute) return value.attribute(name);
	const method = methodOf(value, name);
	if (method) return method;
	if ((value === null || value instanceof PyDict && !OTHER_DICT_METHODS.includes(name)) && !name.startsWith("_")) return void 0;
	throw unsupported(`${quote(name)} of a ${typeName(value)}`);
}
function methodOf(value, name) {
	if (typeof value === "string") return stringMethod(value, name);
	if (value instanceof PyDict) return dictMethod(value, name);
	return Array.isArray(value) || value instanceof PyTuple ? sequenceMethod(iterate(value), name) : void 0;
}
function dictMethod(dict, name) {
	const view = (pick) => defineFunction(`${name}()`, () => new PyIterable(`dict_${name}`, dict.entries().map(pick)));
	switch (name) {
		case "get": return defineFunction("get(key, default?, /)", (key, otherwise = null) => {
			const found = dict.item(key);
			return found === void 0 ? otherwise : found;
		});
		case "keys": return view(([key]) => key);
		case "values": return view(([, value]) => value);
		case "items": return view((entry) => new PyTuple(entry));
		default: return;
	}
}
function sequenceMethod(items, name) {
	if (name === "count") return defineFunction("count(value, /)", (value) => BigInt(items.filter((item) => equals(item, value)).length));
	if (name !== "index") return void 0;
	return defineFunction("index(value, start?, stop?, /)", (value, start) => {
		if (start !== void 0) throw unsupported("index() with a start");
		const index = items.findIndex((item) => equals(item, value));
		if (index < 0) throw new PythonError("ValueError", "The sequence does not hold what index() looks for.");
		return BigInt(index);
	});
}
export { findAttribute, getAttribute };
