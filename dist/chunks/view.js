import { Checkout, originAt, withoutProse } from "./core.js";
// src/sources/shared/build/evidence.ts
const SETS_TAGS = /\.(?:tag_build|tag_date|egg_version|vtags)[ \t]{0,20}\+?=[^=]|["']--tag-(?:build|date)|\bdef (?:tagged_version|_maybe_tag)\b/;
const SETS_ATTRIBUTE = /(?<!\bself|\bcls)\._?version[ \t]{0,20}\+?=[^=]|\bsetattr\([^,\n]{1,80}, ?["']_?version["']/;
const REPLACES_METHOD = /\bdef (?:tags|get_version|_?validate_version)\(self\b|\b(?:tag_build|tag_date) ?=[^=]/;
const SETS_FIELD = /\[\s{0,20}["']version["']\s{0,20}\]\s{0,20}\+?=[^=]|[(,]\s{0,40}version ?=[^=]|["']version["'] ?:/;
function indexOfOverride(code) {
	const words = withoutProse(code);
	return (SETS_TAGS.exec(words) ?? (/\bmetadata\b/.test(words) ? SETS_ATTRIBUTE.exec(words) : null))?.index;
}
function indexOfAnySetting(code) {
	return indexOfOverride(code) ?? SETS_FIELD.exec(withoutProse(code))?.index;
}
function placeIn(files, search) {
	for (const file of files) {
		const index = search(file.text);
		if (index !== void 0) return originAt(file, index);
	}
}
function indexOfCommandOverride(code) {
	const words = withoutProse(code);
	return indexOfOverride(code) ?? (/egg_info|dist_info|Distribution/.test(words) ? REPLACES_METHOD.exec(words)?.index : void 0);
}
// src/sources/shared/build/view.ts
var CheckoutView = class CheckoutView extends Checkout {
	#inner;
	#lens;
	constructor(inner, lens) {
		super(inner.root);
		this.#inner = inner;
		this.#lens = lens;
	}
	withEdits(edits) {
		const isEdited = (target) => edits.some((edit) => edit.path === target);
		return new CheckoutView(this.#inner.withEdits(edits), {
			...this.#lens,
			at: (target) => isEdited(target) ? void 0 : this.#lens.at(target)
		});
	}
	isFile(target, origin) {
		const found = this.#lens.at(target);
		return found === void 0 ? this.#inner.isFile(target, origin) : Buffer.isBuffer(found);
	}
	isFolder(target, origin) {
		const found = this.#lens.at(target);
		return found === void 0 ? this.#inner.isFolder(target, origin) : found === "folder";
	}
	list(folder, origin) {
		const original = this.#inner.list(folder, origin);
		return this.#lens.namesIn?.(folder, original) ?? original;
	}
	tryBytes(target, origin) {
		const found = this.#lens.at(target);
		if (found === void 0) return this.#inner.tryBytes(target, origin);
		return Buffer.isBuffer(found) ? found : void 0;
	}
};
export { CheckoutView, indexOfAnySetting, indexOfCommandOverride, indexOfOverride, placeIn };
