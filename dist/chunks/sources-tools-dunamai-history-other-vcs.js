import { InvalidTagError, VcsError, linesOf, quote } from "./core.js";
import { chooseTag, cut } from "./dunamai.js";
// src/sources/tools/dunamai/history/other-vcs.ts
const READERS = {
	mercurial,
	darcs,
	subversion,
	bazaar,
	fossil,
	pijul
};
async function describeOther(kind, query) {
	const repository = await query.context.repositories.find(query.context.project.folder, kind);
	return repository && READERS[kind](repository, query);
}
function positionOf(head, query) {
	return {
		commit: cut(head?.commit, query),
		fullCommit: head?.commit,
		branch: head?.branch,
		timestamp: head?.committedAt.date
	};
}
function chooseOrFail(tags, query) {
	const tag = chooseTag(tags, query);
	if (tag !== void 0 || tags[0] === void 0) return tag;
	throw new InvalidTagError(`No tag matches the pattern (the latest is ${quote(tags[0])}), and in this VCS dunamai then fails.`, "Tag a release such as v1.0.0, or set `pattern` to fit the tags.", query.pattern.origin);
}
async function mercurial(hg, query) {
	const [summary, branch, id, tip, fullCommit] = await Promise.all([
		hg.query(["summary"]),
		hg.query(["branch"]),
		hg.query(["identify", `--template=${query.settings.fullCommit ? "{id}" : "{id|short}"}`]),
		hg.log("tip", "{rev} {date|rfc3339date}"),
		hg.commit()
	]);
	const commit = /^0+$/.test(id) ? void 0 : cut(id, query);
	const scope = commit === void 0 ? "" : ` and ancestors(${commit})`;
	const tag = chooseOrFail(linesOf(await hg.log(`sort(tag()${scope}, -rev)`, "{join(tags, '\\n')}\\n")), query);
	if (tag !== void 0 && /[^\w./@\u0080-\uffff-]/.test(tag)) throw new VcsError(`dunamai cannot count the commits since ${quote(tag)}, because hg reads that name as an expression.`, "Use only letters, digits, dots and hyphens in Mercurial tags.");
	const [tipNumber, tipDate = ""] = tip.split(" ");
	const commits = Number(tipNumber) + 1;
	const later = tag === void 0 ? void 0 : await hg.log(`"${tag}"::${commit} - "${tag}"`, ".");
	return {
		tag,
		distance: later === void 0 ? commits : Math.max(later.length - 1, 0),
		commit,
		fullCommit,
		dirty: !linesOf(summary).includes("commit: (clean)"),
		branch: branch.trim(),
		timestamp: commits > 0 ? new Date(tipDate) : void 0
	};
}
async function darcs(repository, query) {
	const [head, dirty, tags] = await Promise.all([
		repository.head(),
		repository.isModified(),
		repository.tags()
	]);
	const tag = chooseOrFail(tags.map(({ name }) => name), query);
	const count = Number(await repository.query([
		"log",
		"--count",
		...tag === void 0 ? [] : [`--from-tag=${tag}`]
	]));
	return {
		...positionOf(head, query),
		tag,
		distance: tag === void 0 ? count : count - 1,
		dirty
	};
}
async function subversion(svn, query) {
	const { folder } = query.context.project;
	const [head, status] = await Promise.all([svn.head(folder), svn.query(["status"], folder)]);
	const position = {
		...positionOf(head, query),
		dirty: status.trim() !== ""
	};
	const { commit } = position;
	const copies = commit ? await svn.tagsIn(query.settings.tagDir.replace(/^\/+|(?<!\/)\/+$/g, ""), commit) : [];
	copies.sort((a, b) => Number(b.commit) - Number(a.commit) || b.changedIn - a.changedIn);
	const tag = chooseOrFail(copies.map(({ name }) => name), query);
	const source = copies.find(({ name }) => name === tag)?.commit;
	return {
		...position,
		tag,
		distance: Number(commit ?? 0) - (source === void 0 ? 0 : Number(source) + 1)
	};
}
async function bazaar(bzr, query) {
	const [head, label, status, all] = await Promise.all([
		bzr.head(),
		bzr.label(),
		bzr.query(["status"]),
		bzr.tags()
	]);
	const commit = cut(label, query);
	const tags = commit ? all.filter((tag) => tag.commit !== "?") : [];
	const odd = [commit ?? "", ...tags.map((tag) => tag.commit)].find((number) => !/^\d+ ?$/.test(number));
	if (odd !== void 0 && tags.length > 0) throw new InvalidTagError(`dunamai cannot count from the Bazaar revision ${quote(odd)}, which is a merge or was merged.`, "Commit once more after a merge, and keep tags on the main line.");
	tags.sort((a, b) => Number(b.commit) - Number(a.commit) || (a.name < b.name ? 1 : -1));
	const tag = chooseOrFail(tags.map(({ name }) => name), query);
	const distance = (Number(commit) || 0) - Number(tags.find(({ name }) => name === tag)?.commit ?? 0);
	return {
		...positionOf(head, query),
		tag,
		distance,
		commit,
		dirty: status.trim() !== ""
	};
}
const FOSSIL_ANCESTORS = `
  WITH RECURSIVE line(rid, distance) AS (
    SELECT value, 0 FROM vvar WHERE name = 'checkout'
    UNION ALL SELECT pid, distance + 1 FROM plink JOIN line ON cid = rid WHERE isprim
  ) SELECT * FROM line`;
async function fossil(repository, query) {
	const [head, changes, counted, rows] = await Promise.all([
		repository.head(),
		repository.query(["changes", "--differ"]),
		repository.select(["count()"], "FROM event WHERE type = 'ci'"),
		repository.select(["substr(tagname, 5)", "distance"], `FROM tag JOIN tagxref USING (tagid) JOIN event ON objid = origid JOIN (${FOSSIL_ANCESTORS}) AS line ON line.rid = origid
       WHERE tagtype = 1 ORDER BY event.mtime DESC, tagxref.mtime DESC`)
	]);
	const commits = Number(counted[0]?.[0]) - 1;
	const tag = chooseTag(commits > 0 ? rows.map(([name = ""]) => name) : [], query);
	const row = rows.findLast(([name]) => tag === void 0 || name === tag);
	return {
		...positionOf(head, query),
		tag,
		distance: Number(row?.[1] ?? commits),
		dirty: changes.trim() !== ""
	};
}
async function pijul(repository, query) {
	const [head, branch, changed, changes, all] = await Promise.all([
		repository.head(),
		repository.channel(),
		repository.changedFiles(),
		repository.changes(),
		repository.tags()
	]);
	if (head && !await repository.supportsTags()) throw new VcsError("This release of Pijul has no `tag` command, which dunamai needs.", "Install a release that has it, or keep the version in a file.");
	const tags = all.toSorted((a, b) => b.createdAt.getTime() - a.createdAt.getTime());
	const tag = chooseOrFail(head ? tags.map(({ name }) => name) : [], query);
	const state = tags.find(({ name }) => name === tag)?.commit;
	const distance = tag === void 0 ? Math.max(changes.length - 1, 0) : changes.findIndex((each) => each.state === state);
	if (distance < 0) throw new VcsError(`The tag ${quote(tag ?? "")} is not a state of this channel.`, "Tag the channel again.");
	return {
		...positionOf(head, query),
		tag,
		distance,
		branch,
		dirty: changed.length > 0
	};
}
export { describeOther };
