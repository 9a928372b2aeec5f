import { ProgramRepository, linesOf, parseTimestamp, programFailure, unescapeXml } from "./core.js";
// src/vcs/darcs.ts
const PATCH = /<patch [^\n]*? date='(\d{14})'[^\n]* hash='(\w+)'>\s*<name>([^<]*)</g;
var DarcsRepository = class extends ProgramRepository {
	kind = "darcs";
	program = {
		name: "darcs",
		env: {
			DARCS_DONT_COLOR: "1",
			DARCS_DONT_ESCAPE_8BIT: "1"
		},
		options: ["--no-prehook", "--no-posthook"]
	};
	async head() {
		const [patch] = await this.#patches("--last=1");
		if (!patch) return void 0;
		const at = parseTimestamp(patch.date.replace(/(....)(..)(..)(..)(..)(..)/, "$1-$2-$3T$4:$5:$6Z"));
		return {
			commit: patch.hash,
			shortCommit: patch.hash,
			branch: void 0,
			committedAt: at,
			authoredAt: at
		};
	}
	async changedFiles() {
		return (await this.#changes([
			"whatsnew",
			"--summary",
			"--machine-readable"
		])).map((line) => line.slice(line.indexOf("./") + 2));
	}
	async isModified() {
		return (await this.#changes(["status"])).length > 0;
	}
	async tags() {
		return (await this.#patches("--tags=.")).map(({ name, hash }) => ({
			name: name.slice(4),
			commit: hash
		}));
	}
	async #patches(selection) {
		return [...(await this.query([
			"log",
			"--xml-output",
			selection
		])).matchAll(PATCH)].map(([, date = "", hash = "", name = ""]) => ({
			date,
			hash,
			name: unescapeXml(name)
		}));
	}
	async #changes(args) {
		const result = await this.tryQuery(args);
		if (result.stdout.trim() === "No changes!") return [];
		if (result.status !== 0) throw programFailure("darcs", args, result);
		return linesOf(result.stdout);
	}
};
export { DarcsRepository };
