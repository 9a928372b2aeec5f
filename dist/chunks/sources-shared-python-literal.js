import { str } from "./tag-tools.js";
import { isLiteral, parseChunk } from "./parse.js";
// src/sources/shared/python/literal.ts
function assignedLiteral(chunk, name, rule) {
	for (const statement of parseChunk(chunk)) {
		if (statement.kind === "opaque") return "unreadable";
		if (statement.kind !== "assign") continue;
		const { targets, value } = statement;
		if (!targets.some((target) => target.kind === "name" && target.name === name)) continue;
		if (value.kind === "constant" && typeof value.value === "string") return { text: value.value };
		const verdict = isLiteral(value);
		if (verdict === void 0) return "unreadable";
		if (rule === "first-assignment") return verdict ? dotted(value) : "computed";
	}
}
function dotted(literal) {
	const parts = literal.kind === "tuple" || literal.kind === "list" ? literal.items : [literal];
	const texts = parts.flatMap((part) => part.kind === "constant" ? [str(part.value)] : []);
	return texts.length === parts.length ? { text: texts.join(".") } : "unreadable";
}
export { assignedLiteral };
