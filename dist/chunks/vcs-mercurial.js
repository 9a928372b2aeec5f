import { ProgramRepository, linesOf, parseTimestamp } from "./core.js";
// src/vcs/mercurial.ts
var MercurialRepository = class extends ProgramRepository {
	kind = "mercurial";
	program = {
		name: "hg",
		env: {
			HGPLAIN: "1",
			HGRCSKIPREPO: "1",
			HGENCODING: "utf-8"
		}
	};
	log(revset, template) {
		return this.query([
			"log",
			`--rev=${revset}`,
			`--template=${template}`
		]);
	}
	async head() {
		const [commit = "", shortCommit = "", date = "", branch] = linesOf(await this.log(".", "{node}\\n{node|short}\\n{date|rfc3339date}\\n{branch}"));
		if (/^0*$/.test(commit)) return void 0;
		return {
			commit,
			shortCommit,
			branch,
			committedAt: parseTimestamp(date),
			authoredAt: parseTimestamp(date)
		};
	}
	async changedFiles() {
		const listing = await this.query([
			"status",
			"-mard",
			"--template={path}\\n"
		]);
		return linesOf(listing);
	}
	async tags() {
		return linesOf(await this.query(["tags", "--template={node} {tag}\\n"])).map((line) => ({
			commit: line.slice(0, line.indexOf(" ")),
			name: line.slice(line.indexOf(" ") + 1)
		})).filter((tag) => tag.name !== "tip");
	}
};
export { MercurialRepository };
