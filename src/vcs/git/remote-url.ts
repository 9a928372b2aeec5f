interface RemoteUrl {
  readonly overSsh: boolean;
  /** `owner/name` on GitHub: the path below the server's, without `.git`. */
  readonly repository: string;
}

const SCP_STYLE = /^(?:[^@/:]+@)?([^@/:]{2,}):(?!\/\/)(.*)$/;

/** Reads a remote's URL; undefined unless it is on the given server. */
export function locateOnServer(remoteUrl: string, serverUrl: string): RemoteUrl | undefined {
  const spelledOut = remoteUrl.replace(SCP_STYLE, "ssh://$1/$2");
  // git and the URL standard disagree on where a backslash ends the host.
  if (remoteUrl.includes("\\") || !URL.canParse(spelledOut) || !URL.canParse(serverUrl)) return undefined;
  const remote = new URL(spelledOut);
  const server = new URL(serverUrl);
  const overSsh = remote.protocol === "ssh:";
  const base = overSsh ? "/" : server.pathname.replace(/\/?$/, "/");
  const sameServer = overSsh ? remote.hostname.toLowerCase() === server.hostname : remote.origin === server.origin;
  if (!sameServer || !remote.pathname.startsWith(base)) return undefined;
  return { overSsh, repository: remote.pathname.slice(base.length).replace(/^\/|(\.git)?\/?$/g, "") };
}
