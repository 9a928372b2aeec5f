import { RemoteError, parseTags, quote } from "./core.js";
import { TransientError, retrying } from "./retry.js";
import { basicCredentials, scrub } from "./secrets.js";
import { NO_HOOKS } from "./local-tag.js";
import { locateOnServer } from "./remote-url.js";
// src/vcs/git/remote.ts
const UNATTENDED = [
	...NO_HOOKS,
	["gc.auto", "0"],
	["maintenance.auto", "false"],
	["http.lowSpeedLimit", "1"],
	["http.lowSpeedTime", "120"]
];
const USER_INFO = /\/\/[^\s/]*@/g;
const TRANSIENT = /(error: |HTTP )(5\d\d|429|408)|early EOF|unexpected disconnect|hung up unexpectedly|Connection reset|Empty reply|Failed to connect|transfer closed|was not closed cleanly|Recv failure/;
async function callOrigin(git, access, call) {
	const origin = await git.tryQuery([
		"remote",
		"get-url",
		"origin"
	]);
	if (origin.status !== 0) throw new RemoteError(`${call.failure}: there is no remote named origin.`, call.remedy);
	const secrets = access.token ? [access.token, basicCredentials("x-access-token", access.token)] : [];
	for (const secret of secrets) access.mask(secret);
	const logins = await loginsFor(git, origin.stdout.trim(), access.serverUrl, secrets[1]);
	return retrying(async () => {
		const reasons = [];
		for (const login of logins) {
			const result = await git.command.attempt(call.args, {
				config: [...UNATTENDED, ...login],
				env: { GCM_INTERACTIVE: "Never" },
				timeoutMs: call.timeoutMs
			});
			if (result.status === 0) return result.stdout;
			const reason = explain(result, call, secrets);
			if (result.timedOut) throw new RemoteError(`${call.failure}: ${reason}.`, call.remedy);
			if (TRANSIENT.test(result.stderr)) throw new TransientError(`${call.failure}: ${reason}.`, call.remedy);
			reasons.push(reason);
		}
		throw new RemoteError(`${call.failure}: ${reasons[0]}.`, call.remedy);
	});
}
async function loginsFor(git, originUrl, serverUrl, credentials) {
	const place = serverUrl === void 0 ? void 0 : locateOnServer(originUrl, serverUrl);
	if (serverUrl === void 0 || place === void 0 || credentials === void 0) return [[]];
	if (place.overSsh) {
		const url = `${serverUrl.replace(/\/$/, "")}/${place.repository}`;
		return [[], [[`url.${url}.insteadOf`, originUrl], ...headerLogin(url, credentials)]];
	}
	const url = originUrl.replace(USER_INFO, "//");
	const stored = await git.command.attempt([
		"config",
		"--get-urlmatch",
		"http.extraheader",
		url
	]);
	const withToken = headerLogin(url, credentials);
	return stored.stdout.trim() === "" ? [withToken, []] : [noRedirects(url), withToken];
}
function headerLogin(url, credentials) {
	return [
		[`http.${url}.extraheader`, ""],
		[`http.${url}.extraheader`, `AUTHORIZATION: basic ${credentials}`],
		...noRedirects(url)
	];
}
function noRedirects(url) {
	return [[`http.${url}.followRedirects`, "false"]];
}
function explain(result, { timeoutMs }, secrets) {
	if (result.timedOut) return `git was stopped after ${timeoutMs / 1e3} seconds`;
	if (/could not read (Username|Password)|Authentication failed/.test(result.stderr)) return "origin asks for credentials and accepted none (the `token` needs `contents: read`, and goes only to the workflow's own server)";
	const lines = scrub(result.stderr, secrets).replace(USER_INFO, "//").split(/[\r\n]+/).filter(Boolean);
	const complaints = lines.filter((line) => /^(fatal|error|remote|ssh):/.test(line));
	return `git says ${quote((complaints.length > 0 ? complaints : lines).join(" "))}`;
}
// src/vcs/git/fetch.ts
const FETCH_TIMEOUT_MS = 6e5;
const LIST_TIMEOUT_MS = 6e4;
const REMEDY = "Set `fetch-depth: 0` on the actions/checkout step.";
const REFSPECS = ["+refs/heads/*:refs/remotes/origin/*", "+refs/tags/*:refs/tags/*"];
async function fetchHistory(git, access) {
	const failure = "The repository's history could not be fetched";
	const deepen = await git.isShallow() ? ["--unshallow"] : [];
	const args = [
		"fetch",
		...[
			"--quiet",
			"--no-tags",
			"--no-prune",
			"--no-recurse-submodules",
			"--no-write-fetch-head"
		],
		...deepen,
		"origin",
		...REFSPECS
	];
	try {
		await callOrigin(git, access, {
			args,
			timeoutMs: FETCH_TIMEOUT_MS,
			failure,
			remedy: REMEDY
		});
	} finally {
		git.forget();
	}
	if (await git.isShallow()) throw new RemoteError(`${failure}: origin is shallow too, or no longer has the commit that was checked out.`, REMEDY);
}
async function listRemoteTags(git, access) {
	const listing = await callOrigin(git, access, {
		args: [
			"ls-remote",
			"--tags",
			"origin"
		],
		timeoutMs: LIST_TIMEOUT_MS,
		failure: "The tags of origin could not be listed",
		remedy: REMEDY
	});
	return parseTags(listing);
}
export { fetchHistory, listRemoteTags };
