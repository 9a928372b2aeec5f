import { ProgramRepository, linesOf, parseTimestamp } from "./core.js";
// src/vcs/pijul.ts
var PijulRepository = class extends ProgramRepository {
	kind = "pijul";
	program = { name: "pijul" };
	#lastRun = Promise.resolve();
	tryQuery(args, folder) {
		const answer = this.#lastRun.then(() => super.tryQuery(args, folder));
		this.#lastRun = answer.catch(() => {});
		return answer;
	}
	async head() {
		const [[change], branch] = await Promise.all([this.changes(), this.channel()]);
		if (!change) return void 0;
		const at = parseTimestamp(change.timestamp);
		return {
			commit: change.hash,
			shortCommit: change.hash,
			branch,
			committedAt: at,
			authoredAt: at
		};
	}
	async channel() {
		return /^\* (.*)/m.exec(await this.query(["channel"]))?.[1] ?? "main";
	}
	async changedFiles() {
		return linesOf((await this.query(["diff", "--short"])).trim()).map((line) => line.replace(/^\S+ +/, ""));
	}
	async supportsTags() {
		return !(await this.tryQuery(["tag"])).stderr.includes("No such subcommand");
	}
	async tags() {
		if (!await this.supportsTags()) return [];
		return (await this.query(["tag"])).split(/^State /m).slice(1).flatMap((entry) => {
			const [commit = "", ...lines] = linesOf(entry);
			const messageStart = lines.findIndex((line) => line.startsWith("    "));
			if (messageStart < 0) return [];
			const createdAt = new Date(/^Date: (.*)/m.exec(entry)?.[1] ?? "");
			return [{
				name: lines.slice(messageStart).join("").trim(),
				commit,
				createdAt
			}];
		});
	}
	async changes() {
		return JSON.parse((await this.query([
			"log",
			"--state",
			"--output-format=json"
		])).trim() || "[]");
	}
};
export { PijulRepository };
