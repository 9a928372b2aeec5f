import { ASK_GIT, ConfigurationError, InvalidTagError, NeedsPythonError, NoVcsError, READ_MORE, hasFeature, linesOf, originAt, quote } from "./core.js";
import { describeState, metadataHeader, readAsSetuptools, readThroughBackend } from "./tag-tools.js";
import { commitsSince } from "./release.js";
import path from "node:path";
import { cfgSection, parseIni, readSetupCall, refusePlugins } from "./setuptools-config.js";
// src/sources/tools/pbr/version.ts
const ZERO = {
	numbers: [
		0n,
		0n,
		0n
	],
	dev: 0n
};
const LABELS = [
	"a",
	"b",
	"rc"
];
const PRE_RELEASE = /^(?=[0abr])\d*([A-Za-z]+)(\d+)$/;
const isNumber = (part) => /^\d+$/.test(part);
function parsePbrVersion(text) {
	const [, main, local] = /^[vV]*(\d[^+]*)(?:\+(.*))?$/s.exec(text) ?? [];
	const parts = main?.split(".") ?? [];
	const digits = parts.filter(isNumber);
	if (digits.length === 0) return void 0;
	const words = parts.slice(digits.length);
	const [, glued, label = ""] = digits.length < 3 && /^(\d+)(.*)$/s.exec(words[0] ?? "") || [];
	if (glued !== void 0) {
		digits.push(glued);
		words[0] = label;
	}
	const [major = 0n, minor = 0n, patch = 0n] = digits.map(BigInt);
	return withSuffixes({
		numbers: [
			major,
			minor,
			patch
		],
		dev: 0n,
		local: local || void 0
	}, [...digits.slice(3), ...words]);
}
function withSuffixes(release, suffixes) {
	const [first = ""] = suffixes;
	if (isNumber(first) && BigInt(first) > 0n) return {
		...release,
		dev: BigInt(first)
	};
	const [, label, number = ""] = PRE_RELEASE.exec(first) ?? [];
	const counts = {
		dev: 0n,
		post: 0n
	};
	for (const suffix of suffixes.slice(label === void 0 ? 0 : 1)) {
		const [, kind, count = ""] = /^(dev|post)(\d+)$/.exec(suffix) ?? [];
		if (kind === void 0) return void 0;
		Object.assign(counts, {
			dev: 0n,
			[kind]: BigInt(count)
		});
	}
	const version = {
		...release,
		pre: label === void 0 ? void 0 : {
			label,
			number: BigInt(number)
		}
	};
	if (counts.post === 0n) return {
		...version,
		dev: counts.dev
	};
	return counts.dev === 0n ? withDev(bump(version, "patch"), counts.post) : void 0;
}
function bump({ numbers, pre }, impact) {
	const [major, minor, patch] = numbers;
	if (impact === "major") return {
		numbers: [
			major + 1n,
			0n,
			0n
		],
		dev: 0n
	};
	if (impact === "minor") return {
		numbers: [
			major,
			minor + 1n,
			0n
		],
		dev: 0n
	};
	if (pre) return {
		numbers,
		pre: {
			...pre,
			number: pre.number + 1n
		},
		dev: 0n
	};
	return {
		numbers: [
			major,
			minor,
			patch + 1n
		],
		dev: 0n
	};
}
function withDev({ numbers, pre }, dev) {
	return {
		numbers,
		pre,
		dev
	};
}
function formatPbrVersion({ numbers, pre, dev, local }) {
	const suffixes = [
		pre && `.0${pre.label}${pre.number}`,
		dev > 0n && `.dev${dev}`,
		local && `+${local}`
	];
	return numbers.join(".") + suffixes.filter(Boolean).join("");
}
function isComparable({ pre }) {
	return pre === void 0 || LABELS.includes(pre.label);
}
function comparePbrVersions(a, b) {
	const theirs = rankOf(b);
	const difference = rankOf(a).map((rank, index) => rank - (theirs[index] ?? 0n)).find((each) => each !== 0n);
	return Math.sign(Number(difference ?? 0n));
}
function rankOf({ numbers, pre, dev }) {
	const withoutLabel = dev > 0n ? -1 : LABELS.length;
	const stage = pre ? LABELS.indexOf(pre.label) : withoutLabel;
	return [
		...numbers,
		BigInt(stage),
		pre?.number ?? 0n,
		dev > 0n ? 0n : 1n,
		dev
	];
}
// src/sources/tools/pbr/history.ts
async function latestTag(git, parse) {
	const tags = (await git.tags()).flatMap(({ name, commit }) => {
		const version = parse(name);
		return version ? [{
			name,
			commit,
			version
		}] : [];
	});
	const firstAmong = (lineOf) => {
		const line = tags.reduce((first, { commit }) => Math.min(first, lineOf(commit) ?? first), 1e400);
		return {
			here: tags.filter(({ commit }) => lineOf(commit) === line),
			line
		};
	};
	let found = await git.search((graph) => {
		const first = firstAmong((commit) => graph.numberOf(commit));
		if (first.here.length > 0) return first;
		return graph.isComplete ? {
			here: [],
			line: graph.size - 1
		} : READ_MORE;
	});
	if (found === ASK_GIT) {
		const log = new Map(linesOf(await git.query([
			"rev-list",
			"HEAD",
			"--"
		])).map((commit, line) => [commit, line]));
		const first = firstAmong((commit) => log.get(commit));
		found = {
			...first,
			line: Math.min(first.line, log.size - 1)
		};
	}
	const distance = Math.max(found.line, 0);
	return found.here.length === 0 ? { distance } : {
		tag: found.here.reduce(higher),
		distance
	};
}
function higher(a, b) {
	if (formatPbrVersion(a.version) === formatPbrVersion(b.version)) return a;
	for (const { name, version } of [a, b]) requireComparable(version, name);
	const order = comparePbrVersions(a.version, b.version);
	if (order !== 0) return order > 0 ? a : b;
	throw new NeedsPythonError(`pbr picks one of the tags ${quote(a.name)} and ${quote(b.name)} by chance.`);
}
function requireComparable(version, written = formatPbrVersion(version)) {
	if (isComparable(version)) return;
	throw new InvalidTagError(`pbr cannot compare ${quote(written)} with another version, so the build fails.`, "Spell a pre-release with a, b or rc, as in 1.2.3b1.");
}
async function impactSince(git, tag) {
	const asked = tag?.replaceAll("-", ".");
	if (asked !== tag && !(await git.tags()).some(({ name }) => name === asked)) return "patch";
	const words = (await commitsSince(git, asked && `refs/tags/${asked}`, git.root)).flatMap(({ message }) => message.toLowerCase().split("\n")).flatMap((line) => /^sem-ver:(.*)/s.exec(line.trim())?.[1]?.split(",") ?? []);
	const has = (word) => words.some((each) => each.trim() === word);
	if (has("api-break")) return "major";
	return has("feature") || has("deprecation") ? "minor" : "patch";
}
// src/sources/tools/pbr/settings.ts
const OWN_HOOK = "pbr.hooks.setup_hook";
async function readSettings(context) {
	const { project } = context;
	const call = await readSetupCall(context);
	const settings = (call && fromKeyword(project, call)) ?? fromBackend(project, call);
	if (settings) refusePlugins(project, call);
	return settings;
}
function fromKeyword(project, call) {
	const { value, origin } = call.keyword("pbr") ?? {};
	if (!value) return void 0;
	const target = project.resolve(typeof value === "string" ? value : "setup.cfg");
	if (!project.files.isFile(target, origin) && project.pyproject.exists) return void 0;
	const document = parseIni(project.files.read(target, origin), { lowercaseKeys: true });
	const global = cfgSection(document, "global");
	if ((global.string("setup_hooks")?.split("\n") ?? []).some((hook) => !["", OWN_HOOK].includes(hook.trim()))) throw new NeedsPythonError("pbr runs this hook, which can change the version.", global.origin("setup_hooks"));
	const metadata = cfgSection(document, "metadata");
	const name = metadata.string("name");
	if (name === void 0) throw new ConfigurationError(`pbr needs the project's name in ${path.basename(target)}, so the build fails.`, "Set `name` in the [metadata] section.", { file: document.file.name });
	const text = metadata.string("version");
	return {
		name,
		target: text ? {
			text,
			origin: metadata.origin("version")
		} : void 0,
		origin: origin ?? {}
	};
}
function fromBackend(project, call) {
	const { buildSystem, isDynamic, name } = project;
	if (!buildSystem.module?.startsWith("pbr") || !isDynamic || name === void 0) return void 0;
	if (!hasFeature(project, "pbr", "pyproject.toml alone")) return void 0;
	const given = call?.keyword("name")?.value;
	return {
		name: typeof given === "string" ? given : name,
		origin: buildSystem.table.origin("build-backend")
	};
}
// src/sources/tools/pbr/index.ts
const VARIABLES = ["PBR_VERSION", "OSLO_PACKAGE_VERSION"];
const pbr = {
	async read(context) {
		const settings = await readSettings(context);
		if (!settings) return readAsSetuptools(context);
		const reading = fromVariable(context) ?? fromSdist(context, settings) ?? await fromGit(context, settings);
		const sdistDifference = reading.state && nameMismatch(context.project, settings);
		return readThroughBackend(context, pbr, {
			...reading,
			sdistDifference
		});
	},
	async tagRules(context) {
		if (!await readSettings(context)) return void 0;
		const parse = tagParser(context.project);
		return {
			prefix: "",
			versionOf(tag) {
				const version = parse(tag);
				return version && formatPbrVersion(version);
			},
			ambiguityRemedy: "Keep one version tag on a commit: pbr takes the highest."
		};
	},
	pin: async (context, version) => await readSettings(context) ? { [VARIABLES[0]]: version } : {}
};
function tagParser(project) {
	return (tag) => tag.includes("+") && !hasFeature(project, "pbr", "local versions") ? void 0 : parsePbrVersion(tag.replaceAll("-", "."));
}
function fromVariable({ env }) {
	const name = VARIABLES.find((each) => env[each] !== void 0);
	const version = name && env[name];
	return version ? {
		version,
		from: `the variable ${name}`,
		origin: { setting: name }
	} : void 0;
}
function fromSdist({ project, allowFallback }, { name }) {
	if (!allowFallback) return void 0;
	const file = project.files.tryRead(project.resolve("METADATA")) ?? project.files.tryRead(project.resolve("PKG-INFO"));
	if (!file || metadataHeader(file.text, "Name")?.value !== name) return void 0;
	const header = metadataHeader(file.text, "Version");
	return header?.value ? {
		version: header.value,
		from: file.name,
		origin: originAt(file, header.offset)
	} : void 0;
}
function nameMismatch({ name: declared, pyproject }, { name }) {
	if (declared === void 0 || declared === name) return void 0;
	return {
		message: `pbr knows the project as ${quote(name)}, so it will not take the version from an sdist of ${quote(declared)}.`,
		remedy: "Spell the name the same way in both places.",
		...pyproject.origin("project", "name")
	};
}
async function fromGit(context, settings) {
	const { project } = context;
	const { origin } = settings;
	const git = context.repositories.git(project.folder);
	if (!git) throw new NoVcsError(`pbr finds neither a Git repository nor a PKG-INFO for ${quote(settings.name)}.`, "Check the project out with Git, or set PBR_VERSION.", origin);
	const parse = tagParser(project);
	const [{ tag, distance }, commit, branch] = await Promise.all([
		latestTag(git, parse),
		git.commit(),
		git.branch()
	]);
	const state = {
		tag: tag?.name,
		distance,
		commit,
		branch,
		dirty: false
	};
	const base = tag?.version ?? ZERO;
	const next = distance === 0 ? base : bump(base, await impactSince(git, tag?.name));
	const target = distance === 0 && await annotatedVersion(git, parse) || declaredTarget(settings);
	if (target) requireWithin(next, target, settings);
	const version = formatPbrVersion(distance === 0 ? base : withDev(target ?? next, BigInt(distance)));
	context.explain(`pbr finds ${describeState(state)}, which gives ${version}.`);
	return {
		version,
		from: describeState(state),
		origin,
		state,
		baseVersion: formatPbrVersion(base),
		nextVersion: distance === 0 ? void 0 : formatPbrVersion(target ?? next),
		fallback: tag ? void 0 : {
			message: "No tag in the commit's history is a version, so pbr counts from 0.0.0.",
			remedy: "Tag a release, or fetch the tags.",
			...origin
		}
	};
}
async function annotatedVersion(git, parse) {
	const described = await git.describe({ annotatedOnly: true });
	return described?.distance === 0 ? parse(described.tag) : void 0;
}
function declaredTarget({ target }) {
	const version = target && parsePbrVersion(target.text);
	if (!target || version) return version;
	throw new ConfigurationError(`pbr cannot read ${quote(target.text)} as a version, so the build fails.`, "Remove the line, or write the next release in it, such as 1.2.3.", target.origin);
}
function requireWithin(next, target, settings) {
	const [needed, allowed] = [next, target].map(formatPbrVersion);
	if (needed === allowed) return;
	for (const version of [next, target]) requireComparable(version);
	if (comparePbrVersions(next, target) < 0) return;
	throw new ConfigurationError(`The history calls for ${needed}, but pbr was told to stop at ${allowed}, so the build fails.`, "Raise or remove `version` in setup.cfg. Of several tags on one commit, annotate the highest last.", settings.target?.origin ?? settings.origin);
}
export { pbr };
