// src/sources/versioningit/description.ts
function stateName({ distance, dirty }) {
	return [distance > 0 && "distance", dirty && "dirty"].filter(Boolean).join("-") || "exact";
}
function fixedBuildDate({ env }) {
	const text = env.SOURCE_DATE_EPOCH?.trim() ?? "";
	return /^[+-]?\d+(_\d+)*$/.test(text) ? new Date(Number(text.replaceAll("_", "")) * 1e3) : void 0;
}
function fieldsOf(description, buildDate) {
	const { commit, distance, branch } = description;
	return {
		...description.fields ?? {
			rev: commit?.slice(0, 7),
			revision: commit,
			vcs: "g",
			vcs_name: "git"
		},
		distance,
		build_date: buildDate,
		branch: branch ?? null
	};
}
export { fieldsOf, fixedBuildDate, stateName };
