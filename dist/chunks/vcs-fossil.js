import { ProgramRepository, linesOf, parseTimestamp } from "./core.js";
// src/vcs/fossil.ts
var FossilRepository = class extends ProgramRepository {
	kind = "fossil";
	program = {
		name: "fossil",
		runsAlone: true
	};
	async head() {
		const [[row], branch] = await Promise.all([this.select(["uuid", "strftime('%Y-%m-%dT%H:%M:%SZ', mtime)"], "FROM blob JOIN event ON objid = rid WHERE rid = (SELECT value FROM vvar WHERE name = 'checkout')"), this.query(["branch", "current"])]);
		if (!row) return void 0;
		const [commit = "", date = ""] = row;
		const at = parseTimestamp(date);
		return {
			commit,
			shortCommit: commit.slice(0, 10),
			branch: branch.trim(),
			committedAt: at,
			authoredAt: at
		};
	}
	async changedFiles() {
		return linesOf(await this.query([
			"changes",
			"--no-classify",
			"--no-merge"
		]));
	}
	async tags() {
		return (await this.select(["substr(tagname, 5)", "uuid"], "FROM tag JOIN tagxref USING (tagid) JOIN blob USING (rid) WHERE tagtype = 1 AND tagname GLOB 'sym-*'")).map(([name = "", commit = ""]) => ({
			name,
			commit
		}));
	}
	async select(columns, clauses) {
		const row = columns.map((column) => `hex(${column})`).join(" || ':' || ");
		const output = await this.query([
			"sql",
			"--readonly",
			"--quote",
			`SELECT ${row} ${clauses}`
		]);
		return linesOf(output).map((line) => line.replaceAll("'", "").split(":").map((cell) => Buffer.from(cell, "hex").toString()));
	}
};
export { FossilRepository };
