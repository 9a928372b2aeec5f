import { ProgramRepository, linesOf, parseTimestamp, unescapeXml } from "./core.js";
// src/vcs/subversion.ts
var SubversionRepository = class extends ProgramRepository {
	kind = "subversion";
	program = {
		name: "svn",
		env: { LANGUAGE: "en" },
		options: ["--non-interactive"]
	};
	async head(folder) {
		const [commit, date] = await Promise.all([this.#info("revision", folder), this.#info("last-changed-date", folder)]);
		if (!Number(commit)) return void 0;
		const at = parseTimestamp(date);
		return {
			commit,
			shortCommit: commit,
			branch: void 0,
			committedAt: at,
			authoredAt: at
		};
	}
	async changedFiles() {
		return linesOf(await this.query([
			"status",
			"--quiet",
			"--ignore-externals"
		])).filter((line) => /^([ACDMR!~].|.[CM]).{5} /.test(line)).map((line) => line.slice(8));
	}
	async tags() {
		const top = await this.query(["list", `${await this.#info("repos-root-url")}@`]);
		return linesOf(top).includes("tags/") ? this.tagsIn("tags", "HEAD") : [];
	}
	async tagsIn(folder, revision) {
		const url = `${await this.#info("repos-root-url")}/${folder}`;
		const [listing, log] = await Promise.all([this.query([
			"list",
			"--xml",
			`--revision=${revision}`,
			`${url}@`
		]), this.query([
			"log",
			"--verbose",
			"--quiet",
			`${url}@`
		])]);
		const sources = new Map();
		for (const line of linesOf(log).reverse()) {
			const [, action, target = "", source = ""] = /^ {3}([AR]) (.+?) \(from \/.*:(\d+)\)$/.exec(line) ?? [];
			if (action === "A") sources.set(target, source);
			else if (action === "R") sources.delete(target);
		}
		return [...listing.matchAll(/<name>([^<]*)<\/name>[^"]*revision="(\d+)"/g)].flatMap(([, escaped = "", changedIn]) => {
			const name = unescapeXml(escaped);
			const commit = sources.get(`/${folder}/${name}`);
			return commit === void 0 ? [] : [{
				name,
				commit,
				changedIn: Number(changedIn)
			}];
		});
	}
	async #info(item, folder) {
		return (await this.query(["info", `--show-item=${item}`], folder)).trim();
	}
};
export { SubversionRepository };
