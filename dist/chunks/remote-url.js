// src/vcs/git/remote-url.ts
const SCP_STYLE = /^(?:[^@/:]+@)?([^@/:]{2,}):(?!\/\/)(.*)$/;
function locateOnServer(remoteUrl, serverUrl) {
	const spelledOut = remoteUrl.replace(SCP_STYLE, "ssh://$1/$2");
	if (remoteUrl.includes("\\") || !URL.canParse(spelledOut) || !URL.canParse(serverUrl)) return void 0;
	const remote = new URL(spelledOut);
	const server = new URL(serverUrl);
	const overSsh = remote.protocol === "ssh:";
	const base = overSsh ? "/" : server.pathname.replace(/\/?$/, "/");
	if (!(overSsh ? remote.hostname.toLowerCase() === server.hostname : remote.origin === server.origin) || !remote.pathname.startsWith(base)) return void 0;
	return {
		overSsh,
		repository: remote.pathname.slice(base.length).replace(/^\/|(\.git)?\/?$/g, "")
	};
}
export { locateOnServer };
