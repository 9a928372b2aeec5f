import { unescape } from "node:querystring";
import { UsageError } from "./core.js";
import { basicCredentials } from "./secrets.js";
// src/release/package-index/url.ts
function indexSecrets(indexUrl) {
	const url = tryParse(indexUrl);
	const afterScheme = indexUrl.replace(/^[a-z]+:\/\//i, "");
	const authority = url ? afterScheme.split(/[/?#]/, 1)[0] ?? "" : afterScheme;
	const [user = "", ...password] = authority.slice(0, Math.max(0, authority.lastIndexOf("@"))).split(":");
	const written = password.join(":") || user;
	const spellings = [written, unescape(written)];
	if (url) spellings.push(url.password || url.username, credentialsOf(url) ?? "", url.search.slice(1));
	return [...new Set(spellings)].filter(Boolean);
}
function redactUrl(indexUrl) {
	const url = tryParse(indexUrl);
	if (!url) return "(an invalid URL)";
	return `${url.protocol}//${credentialsOf(url) ? "***@" : ""}${url.host}${url.pathname}${url.search ? "?***" : ""}`;
}
function parseIndexUrl(indexUrl) {
	const url = tryParse(indexUrl);
	if (!url) throw new UsageError("The value is not a valid http:// or https:// URL.", "Write it like https://user:password@index.example/simple/, percent-encoding any other `@`, and any of `/?#` in the password.", { setting: "index-url" });
	const credentials = credentialsOf(url);
	url.username = "";
	url.password = "";
	return {
		url,
		credentials
	};
}
function tryParse(indexUrl) {
	if (!/^https?:\/\/[^/\\][^\\\t\r\n]*$/i.test(indexUrl) || !URL.canParse(indexUrl)) return void 0;
	const url = new URL(indexUrl);
	return `${url.pathname.replace(/\/_packaging\/[^/]+/, "")}${url.search}${url.hash}`.includes("@") ? void 0 : url;
}
function credentialsOf({ username, password }) {
	return username || password ? basicCredentials(unescape(username), unescape(password)) : void 0;
}
export { indexSecrets, parseIndexUrl, redactUrl };
