import { replaceSpans } from "./core.js";
// src/release/follow/follower.ts
function follower(file, changes, isLock) {
	if (changes.length === 0) return [];
	const distinct = [...new Map(changes.map((change) => [change.start, change])).values()];
	return [{
		edit: replaceSpans(file, distinct),
		causes: changes.map(({ cause }) => cause),
		isLock
	}];
}
export { follower };
