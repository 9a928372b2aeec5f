import { chmodSync, readFileSync } from "node:fs";
import path from "node:path";
import { oracleProgram, oraclePython } from "../oracle.ts";
import { Repo } from "../repo.ts";
import { moreBackends, offlineInstalls } from "../wheelhouse.ts";

const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;

/**
 * A folder for PATH with the real uv. It installs from the wheelhouse and uploads to loopback alone: `pypi` is the
 * index that gets what would go to PyPI. Trusted publishing is never tried, so the job needs UV_PUBLISH_TOKEN.
 */
export function confinedUv(pypi) {
  const folder = new Repo();
  const uv = quoted(oracleProgram("uv"));
  // As the user's settings, because UV_CONFIG_FILE would hide the project's own [tool.uv].
  const { UV_CONFIG_FILE, ...variables } = {
    ...offlineInstalls(moreBackends()),
    XDG_CONFIG_HOME: folder.path("config"),
  };
  const offline = Object.entries(variables).map(([name, value]) => `${name}=${quoted(value)}`);
  folder.write({
    "config/uv/uv.toml": readFileSync(UV_CONFIG_FILE),
    "publish.toml": `publish-url = "${pypi.variables.UPLOAD_URL}"\ntrusted-publishing = "never"\n`,
    uv: `#!/usr/bin/env bash
[[ " $* " == *" publish "* ]] || ${offline.join(" ")} exec ${uv} "$@"
kept=()
while (($#)); do
  case $1 in --trusted-publishing) shift ;; --trusted-publishing=*) ;; *) kept+=("$1") ;; esac
  shift
done
for given in "\${kept[@]}" "$UV_PUBLISH_URL" "$UV_PUBLISH_CHECK_URL" "\${UV_PUBLISH_INDEX:+--index}"; do
  [[ $given =~ ^(--[a-z-]+=)?http://127\\.0\\.0\\.1:[0-9]+/ || ! $given =~ ://|^--(index|config-file|no-config) ]] && continue
  echo "This runner uploads only to its own index, so it refuses $given." >&2
  exit 2
done
UV_NO_CACHE=1 UV_PYTHON=${quoted(oraclePython())} exec ${uv} --config-file ${quoted(folder.path("publish.toml"))} "\${kept[@]}"
`,
  });
  chmodSync(folder.path("uv"), 0o755);
  return folder.root;
}

/** What a job needs to find Rust, whose rustup looks in the real home folder. */
export function rustVariables() {
  const { RUSTUP_HOME = path.join(process.env.HOME ?? "", ".rustup") } = process.env;
  return { RUSTUP_HOME, RUSTUP_AUTO_INSTALL: "0", CARGO_NET_OFFLINE: "true" };
}
