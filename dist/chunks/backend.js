import { createRequire as createBuiltInRequire } from "node:module";
const requireBuiltIn = createBuiltInRequire(import.meta.url);
const { closeSync, constants, existsSync, fstatSync, openSync, readFileSync, readSync, readdirSync } = requireBuiltIn("node:fs");
import { copyFile, cp, mkdir, mkdtemp, readdir, readlink, realpath, rm, stat, symlink, utimes, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { GitCommand, MethodError, PyverError, findProgram, findRoot, foldersUpFrom, hatchConfig, isInside, loadProject, messageOf, normalizeName, portableSettings, quote, runProcess } from "./core.js";
import { metadataHeader } from "./tag-tools.js";
// src/backend/git-copy.ts
const NOT_COPIED = new Set([
	"objects",
	"config",
	"config.worktree",
	"modules",
	"lfs",
	"hooks",
	"FETCH_HEAD"
]);
async function gitLayout(git) {
	const result = await git.tryQuery([
		"rev-parse",
		"--show-prefix",
		"--git-dir",
		"--git-common-dir"
	]);
	const [prefix, own = "", common = ""] = result.stdout.split("\n");
	if (result.status !== 0 || prefix !== "") return void 0;
	const resolve = (folder) => realpath(path.resolve(git.root, folder));
	return {
		own: await resolve(own),
		common: await resolve(common)
	};
}
function gitDataFilter(layout, paths = path) {
	const own = paths.toNamespacedPath(layout.own);
	const common = paths.toNamespacedPath(layout.common);
	return (given) => {
		const source = paths.toNamespacedPath(given);
		const parent = paths.dirname(source);
		if (NOT_COPIED.has(paths.basename(source)) && [own, common].includes(parent)) return false;
		return (parent !== paths.join(common, "worktrees") || source === own) && !source.endsWith(".ipc");
	};
}
async function copyGitData(git, layout, copy, store) {
	const { own, common } = layout;
	await cp(common, store, {
		recursive: true,
		dereference: true,
		preserveTimestamps: true,
		filter: gitDataFilter(layout)
	});
	await mkdir(path.join(store, "objects", "info"), { recursive: true });
	await writeFile(path.join(store, "objects", "info", "alternates"), `${path.join(common, "objects")}\n`);
	await writeFile(path.join(store, "config"), await portableSettings(git));
	const marker = path.join(copy, ".git");
	const ownCopy = path.join(store, path.relative(common, own));
	if (store !== marker) await writeFile(marker, `gitdir: ${ownCopy}\n`);
	if (own !== common) {
		await writeFile(path.join(ownCopy, "gitdir"), `${marker}\n`);
		await writeFile(path.join(ownCopy, "commondir"), "../..\n");
	}
}
// src/backend/checkout-copy.ts
const DISPOSABLE_MARKERS = ["pyvenv.cfg", "CACHEDIR.TAG"];
const STATUS = [
	"status",
	"--porcelain",
	"--untracked-files=normal",
	"--no-renames"
];
async function copyCheckout(context, scratch) {
	const copy = new CheckoutCopy(context, await rootToCopy(context, scratch), scratch);
	try {
		await copy.make();
	} catch (error) {
		if (error instanceof PyverError) throw error;
		throw new MethodError(`Cannot copy the repository for the build backend: ${messageOf(error)}.`, "Make its files readable, and make room for a copy in the temporary folder.");
	}
	return copy.placeOf(context.project.folder);
}
async function rootToCopy({ project, repositories, env }, scratch) {
	let { root } = project.files;
	if (!findRoot(root)) return [env.HOME ?? env.USERPROFILE, scratch].some((each) => each && isInside(root, each)) ? project.folder : root;
	for (;;) {
		const outer = await repositories.git(root)?.tryQuery(["rev-parse", "--show-superproject-working-tree"]);
		if (!outer?.stdout.trim()) return root;
		root = await realpath(outer.stdout.replace(/\n$/, ""));
	}
}
var CheckoutCopy = class {
	#context;
	#root;
	#scratch;
	#gits = [];
	constructor(context, root, scratch) {
		this.#context = context;
		this.#root = root;
		this.#scratch = scratch;
	}
	placeOf(original) {
		return path.join(this.#scratch, "tree", path.relative(path.parse(original).root, original));
	}
	async make() {
		await this.#copyFolder(this.#root);
		for (const git of this.#gits.toReversed()) await this.#checkState(git);
	}
	async #copyFolder(folder) {
		await mkdir(this.placeOf(folder), { recursive: true });
		const entries = await readdir(folder, { withFileTypes: true });
		const marker = entries.find((entry) => entry.name === ".git");
		const isRepository = marker !== void 0 && await this.#copyGit(folder, marker.isFile());
		for (const entry of entries) {
			const source = path.join(folder, entry.name);
			if (isRepository && entry === marker) continue;
			if (entry.isFile()) await this.#copyFile(source);
			else if (entry.isSymbolicLink()) await this.#copyLink(source);
			else if (entry.isDirectory() && !await this.#isDisposable(source)) await this.#copyFolder(source);
		}
	}
	async #copyFile(source) {
		const target = this.placeOf(source);
		const [{ atime, mtime }] = await Promise.all([stat(source), copyFile(source, target, constants.COPYFILE_FICLONE)]);
		await utimes(target, atime, mtime);
	}
	async #copyLink(source) {
		const target = await readlink(source);
		const leadsBack = path.isAbsolute(target) && isInside(this.#root, target);
		await symlink(leadsBack ? this.placeOf(target) : target, this.placeOf(source));
	}
	async #copyGit(folder, markerIsFile) {
		const git = this.#context.repositories.git(folder);
		const layout = git?.root === folder ? await gitLayout(git) : void 0;
		if (!git || !layout) return false;
		const copy = this.placeOf(folder);
		const store = markerIsFile ? path.join(this.#scratch, `git-${this.#gits.length}`) : path.join(copy, ".git");
		this.#gits.push(git);
		await copyGitData(git, layout, copy, store);
		return true;
	}
	async #isDisposable(folder) {
		if (folder === this.#scratch) return true;
		if (isInside(folder, this.#context.project.folder)) return false;
		if (!DISPOSABLE_MARKERS.some((marker) => existsSync(path.join(folder, marker)))) return false;
		const git = this.#gits.findLast((each) => isInside(each.root, folder));
		const listing = [
			"--literal-pathspecs",
			"ls-files",
			"--cached",
			"--others",
			"--exclude-standard",
			"--",
			folder
		];
		return git === void 0 || await git.query(listing) === "";
	}
	async #checkState(original) {
		const copy = new GitCommand(this.placeOf(original.root), this.#context.env, false);
		await copy.attempt([
			"update-index",
			"-q",
			"--refresh"
		]);
		const outputs = await Promise.all([original.command.run(STATUS), copy.run(STATUS)]);
		const [before, after] = outputs.map((output) => new Set(output.split("\n")));
		const differing = outputs.flatMap((output) => output.split("\n")).find((line) => before?.has(line) !== after?.has(line));
		if (differing === void 0) return;
		throw new MethodError(`The backend runs in a copy of the repository, and Git sees ${quote(differing.slice(3))} differently there.`, "If it is a committed link, make it relative; if it holds the temporary folder, set TMPDIR to another.");
	}
};
// src/backend/frontend.ts
const IS_WINDOWS = process.platform === "win32";
const PYPA_BUILD = "build>=1.2,<2";
const BUILD_SCRIPT = `
import os, sys
installer, product, out, log = sys.argv[1:]
for stream in (1, 2):
    os.dup2(os.open(log, os.O_WRONLY | os.O_CREAT | os.O_APPEND), stream)

import build, build.env
try:
    with build.env.DefaultIsolatedEnv(installer=installer) as env:
        builder = build.ProjectBuilder.from_isolated_env(env, os.getcwd())
        env.install(builder.build_system_requires)
        env.install(builder.get_requires_for_build("wheel"))
        if product == "wheel":
            builder.build("wheel", out)
        else:
            builder.metadata_path(out)
except Exception as error:
    # An installer's output is in the exception; the backend's is in the log already.
    sys.exit((getattr(error, "stderr", None) or b"").decode(errors="replace") or str(error))
`;
const SET_UP = {
	subject: "Setting up an isolated Python environment",
	remedy: "Check that Python 3.8 or later has its venv module, and that the package index can be reached."
};
const BUILD = {
	subject: "The project's build backend",
	remedy: "Correct the fault that it reports; `python -m build --wheel` shows it too."
};
function findInstaller(env) {
	const uv = findProgram("uv", env);
	if (uv) return {
		kind: "uv",
		program: uv
	};
	const python = (IS_WINDOWS ? [
		"python",
		"py",
		"python3"
	] : ["python3", "python"]).map((name) => findProgram(name, env)).find(Boolean);
	if (python) return {
		kind: "pip",
		program: python
	};
	throw new MethodError("Neither uv nor Python is on PATH.", "Install one in an earlier step, with astral-sh/setup-uv or actions/setup-python.", { setting: "run-backend" });
}
async function prepareMetadata(job) {
	await runPypaBuild(job, "metadata");
	const text = readOutput(job, ".dist-info", (found) => readFileSync(path.join(found, "METADATA"), "utf8"));
	const version = metadataHeader(text, "Version")?.value;
	if (!version) throw new MethodError("The build backend's metadata has no version.", BUILD.remedy);
	return {
		version,
		name: metadataHeader(text, "Name")?.value
	};
}
async function buildWheel(job) {
	const { installer, folder, processes } = job;
	if (installer.kind === "pip") await runPypaBuild(job, "wheel");
	else await processes.run(BUILD, installer.program, [
		"build",
		"--wheel",
		"--out-dir",
		outputFolder(job)
	], folder);
	const [name, version = ""] = readOutput(job, ".whl", (found) => path.basename(found).split("-"));
	return {
		version,
		name
	};
}
async function runPypaBuild(job, product) {
	const { installer, folder, processes } = job;
	const python = await installPypaBuild(job);
	const args = [
		"-I",
		"-c",
		BUILD_SCRIPT,
		installer.kind,
		product,
		outputFolder(job),
		processes.logFile
	];
	await processes.run(BUILD, python, args, folder);
}
async function installPypaBuild({ installer: { kind, program }, folder, scratch, processes }) {
	const virtualenv = path.join(scratch, "frontend");
	const python = path.join(virtualenv, IS_WINDOWS ? "Scripts/python.exe" : "bin/python");
	if (kind === "uv") {
		await processes.run(SET_UP, program, [
			"venv",
			"--quiet",
			virtualenv
		], folder);
		await processes.run(SET_UP, program, [
			"pip",
			"install",
			"--quiet",
			"--python",
			python,
			PYPA_BUILD
		], scratch);
	} else {
		await processes.run(SET_UP, program, [
			"-I",
			"-m",
			"venv",
			virtualenv
		], folder);
		await processes.run(SET_UP, python, [
			"-I",
			"-m",
			"pip",
			"install",
			"--quiet",
			"--no-input",
			PYPA_BUILD
		], scratch);
	}
	return python;
}
function outputFolder({ scratch }) {
	return path.join(scratch, "out");
}
function readOutput(job, suffix, read) {
	const out = outputFolder(job);
	try {
		const [name, ...others] = readdirSync(out).filter((each) => each.endsWith(suffix));
		if (name !== void 0 && others.length === 0) return read(path.join(out, name));
	} catch {}
	throw new MethodError(`The build backend did not leave exactly one readable ${suffix}.`, BUILD.remedy);
}
// src/backend/processes.ts
const KEPT_OUTPUT_BYTES = 65536;
var BuildProcesses = class {
	logFile;
	#env;
	#origin;
	#timeoutMs;
	#deadline;
	#captured = "";
	constructor(scratch, env, timeoutMs, origin) {
		this.logFile = path.join(scratch, "log");
		this.#env = env;
		this.#origin = origin;
		this.#timeoutMs = timeoutMs;
		this.#deadline = performance.now() + timeoutMs;
	}
	get output() {
		return (this.#captured + readEnd(this.logFile, KEPT_OUTPUT_BYTES)).slice(-65536).trim();
	}
	async run(step, program, args, cwd) {
		const timeoutMs = Math.max(1, this.#deadline - performance.now());
		const result = await runProcess(program, args, {
			cwd,
			env: {
				...this.#env,
				PWD: cwd
			},
			timeoutMs
		});
		this.#captured += result ? result.stdout + result.stderr : `${program} was not found.`;
		if (result?.timedOut) throw this.#failure(`${step.subject} was stopped at the time limit of ${this.#timeoutMs / 1e3} s.`, "Keep slow work out of the metadata hooks, or name a file that holds the version in `version-file`.");
		if (result?.status !== 0) throw this.#failure(`${step.subject} failed.`, step.remedy);
	}
	#failure(sentence, remedy) {
		const end = this.output.split(/\r?\n/).slice(-15).join("\n").slice(-2e3);
		return new MethodError(end ? `${sentence} The output ends:\n${end}\n` : sentence, remedy, this.#origin);
	}
};
function readEnd(file, limit) {
	if (!existsSync(file)) return "";
	const descriptor = openSync(file, "r");
	try {
		const buffer = Buffer.alloc(limit);
		const length = readSync(descriptor, buffer, 0, limit, Math.max(0, fstatSync(descriptor).size - limit));
		return buffer.toString("utf8", 0, length);
	} finally {
		closeSync(descriptor);
	}
}
// src/backend/index.ts
const TIME_LIMIT_MS = 6e5;
const BREAKS_ISOLATION = /^(GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR)|PIP_(USER|TARGET|PREFIX|ROOT|PYTHON)|UV_(SYSTEM_PYTHON|PROJECT|WORKING_DIR(ECTORY)?))$/i;
async function askBackend(context, { timeoutMs = TIME_LIMIT_MS } = {}) {
	const { project, env } = context;
	const installer = findInstaller(env);
	const scratch = await makeScratch(env);
	try {
		const folder = await copyCheckout(context, scratch);
		const origin = project.buildSystem.table.origin("build-backend");
		const processes = new BuildProcesses(scratch, childEnvironment(env, scratch), timeoutMs, origin);
		const built = await (hasMetadataHook(project) || installer.kind === "uv" && requiresUvSource(project) ? buildWheel : prepareMetadata)({
			installer,
			folder,
			scratch,
			processes
		});
		context.explain(`The build backend, installed with ${installer.kind} and run in a copy, gave ${built.version}.`);
		return {
			...built,
			output: processes.output
		};
	} finally {
		await rm(scratch, {
			recursive: true,
			force: true,
			maxRetries: 3
		}).catch(() => {});
	}
}
async function makeScratch(env) {
	try {
		return await realpath(await mkdtemp(path.join(env.RUNNER_TEMP || env.TMPDIR || tmpdir(), "pyver-")));
	} catch (error) {
		throw new MethodError(`Cannot make a temporary folder: ${messageOf(error)}.`, "Set TMPDIR to a writable folder.");
	}
}
function childEnvironment(env, scratch) {
	const inherited = Object.entries(env).filter(([name]) => !BREAKS_ISOLATION.test(name));
	return {
		...Object.fromEntries(inherited),
		TMPDIR: scratch,
		TEMP: scratch,
		TMP: scratch,
		GIT_CEILING_DIRECTORIES: scratch,
		GIT_TERMINAL_PROMPT: "0",
		NO_COLOR: "1",
		PYTHONUNBUFFERED: "1"
	};
}
function hasMetadataHook(project) {
	return project.buildSystem.backend === "hatchling" && hatchConfig(project).table("metadata", "hooks").exists;
}
function requiresUvSource({ folder, files, buildSystem }) {
	return foldersUpFrom(files, folder).some((above) => {
		return loadProject(above, files).pyproject.table("tool", "uv", "sources").keys().some((name) => buildSystem.requirement(normalizeName(name)));
	});
}
export { askBackend };
