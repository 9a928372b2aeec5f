import { ConfigurationError, NeedsPythonError, quote } from "./core.js";
// src/sources/tools/versioningit/codec.ts
const BOM = "﻿";
const CP1252_FROM_0X80 = "€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ";
function codecOf(params) {
	const name = params.string("encoding") ?? "utf-8";
	const conversions = conversionsFor(name.toLowerCase().replace(/[-_ ]/g, ""));
	if (!conversions) throw new NeedsPythonError(`The encoding ${quote(name)} is not available without Python.`, params.origin("encoding"));
	const refuse = (subject, origin) => {
		throw new ConfigurationError(`${subject} is not valid ${name}.`, "Correct the step's `encoding`.", origin);
	};
	return {
		decode: (bytes, file) => conversions.decode(bytes) ?? refuse("The file", { file }),
		encode: (text) => conversions.encode(text) ?? refuse("The text to write", params.origin("encoding"))
	};
}
function conversionsFor(name) {
	if (/^(utf8?|u8)$/.test(name)) return unicode("utf-8");
	if (name === "utf8sig") return withBom(() => unicode("utf-8"));
	if (name === "utf16le") return unicode("utf-16le");
	if (name === "utf16be") return unicode("utf-16be");
	if (name === "utf16") return withBom((firstByte) => unicode(firstByte === 254 ? "utf-16be" : "utf-16le"));
	const alphabet = alphabetOf(name);
	return alphabet === void 0 ? void 0 : singleByte(alphabet);
}
function unicode(encoding) {
	const encode = (text) => encoding === "utf-16be" ? Buffer.from(text, "utf16le").swap16() : Buffer.from(text, encoding);
	return {
		encode,
		decode(bytes) {
			const text = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
			return encode(text).equals(bytes) ? text : void 0;
		}
	};
}
function withBom(choose) {
	return {
		decode: (bytes) => choose(bytes[0]).decode(bytes)?.replace(/^\uFEFF/, ""),
		encode: (text) => choose().encode(BOM + text)
	};
}
function alphabetOf(name) {
	const bytes = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
	const latin1 = bytes.toString("latin1");
	if (/^(us)?ascii$/.test(name)) return latin1.slice(0, 128);
	if (/^(latin1?|l1|iso88591)$/.test(name)) return latin1;
	if (/^(cp|windows)1252$/.test(name)) return latin1.slice(0, 128) + CP1252_FROM_0X80 + latin1.slice(160);
	const label = name.replace(/^(?:cp|windows)(125[0-8])$/, "windows-$1").replace(/^iso8859([2-8]|1[345])$/, "iso-8859-$1");
	return label === name ? void 0 : new TextDecoder(label).decode(bytes);
}
function singleByte(alphabet) {
	return {
		decode(bytes) {
			const text = Array.from(bytes, (byte) => alphabet[byte] ?? "�").join("");
			return text.includes("�") ? void 0 : text;
		},
		encode(text) {
			const bytes = Array.from(text, (character) => alphabet.indexOf(character));
			return bytes.includes(-1) ? void 0 : Buffer.from(bytes);
		}
	};
}
export { codecOf };
