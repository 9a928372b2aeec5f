import { ProgramRepository, linesOf, parseTimestamp } from "./core.js";
// src/vcs/bazaar.ts
var BazaarRepository = class extends ProgramRepository {
	kind = "bazaar";
	program = {
		name: "bzr",
		env: { LANGUAGE: "en" },
		options: ["--no-plugins", "--no-aliases"]
	};
	async head() {
		const commit = (await this.label())?.split(" ")[0];
		if (commit === void 0) return void 0;
		const [, day, time, offset] = (await this.#field("timestamp"))?.split(" ") ?? [];
		const at = parseTimestamp(`${day}T${time}${offset}`);
		return {
			commit,
			shortCommit: commit,
			branch: await this.#field("branch nick"),
			committedAt: at,
			authoredAt: at
		};
	}
	label() {
		return this.#field("revno");
	}
	async changedFiles() {
		const listing = await this.query([
			"status",
			"--short",
			"--versioned",
			"--no-pending",
			"--no-classify"
		]);
		return linesOf(listing).map((line) => line.slice(4));
	}
	async tags() {
		return linesOf(await this.query(["tags"])).map((line) => {
			const gap = line.lastIndexOf(" ");
			return {
				name: line.slice(0, gap).trimEnd(),
				commit: line.slice(gap + 1)
			};
		});
	}
	async #field(name) {
		const log = await this.query([
			"log",
			"--limit=1",
			"--log-format=long"
		]);
		return new RegExp(`^${name}: (.*)`, "m").exec(log)?.[1];
	}
};
export { BazaarRepository };
