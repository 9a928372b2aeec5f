// src/flow/plan/draft.ts
function folderOf({ project }) {
	return project.loaded.project.folder;
}
function joinNotes(drafts, alwaysTitled) {
	return drafts.map(({ project: { inspection, versions }, notes = "" }) => {
		const title = `## ${[inspection.name, versions.release.spelling].filter(Boolean).join(" ")}`;
		return (alwaysTitled || drafts.length > 1 ? `${title}\n\n${notes}` : notes).trim();
	}).join("\n\n");
}
function cutNotes(text, limit) {
	if (text.length <= limit) return text;
	const cut = text.slice(0, limit);
	return `${cut.slice(0, cut.lastIndexOf("\n") + 1)}\nThe rest is too long to show here.`;
}
export { cutNotes, folderOf, joinNotes };
