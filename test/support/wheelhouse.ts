import { execFileSync } from "node:child_process";
import { copyFileSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { findProgram } from "../../src/vcs/process.ts";
import { PROJECT_ROOT } from "./action.ts";
import { makeOnce, PINS } from "./oracle/virtualenv.ts";
import { oracleProgram, oraclePython } from "./oracle.ts";
import { scratchFolder } from "./repo.ts";

const PACKAGES = [
  "build",
  "gitversioned",
  "hatch-vcs",
  "pdm-backend",
  "setuptools-scm",
  "uv-dynamic-versioning",
  "versioningit",
];

/** A folder with the pinned wheels that isolated builds in tests need, downloaded once. */
export function wheelhouse() {
  return downloadOnce(".venv-wheels", PACKAGES);
}

/** The backends that only the runs of whole workflows need. */
export function moreBackends() {
  return downloadOnce(".venv-more-wheels", ["flit-core", "maturin", "poetry-core", "poetry-dynamic-versioning"]);
}

function downloadOnce(name, packages) {
  return makeOnce(path.join(PROJECT_ROOT, name), packages + readFileSync(PINS, "utf8"), (folder) => {
    execFileSync(oraclePython(), ["-m", "pip", "download", "--quiet", "--dest", folder, "-c", PINS, ...packages]);
    writeFileSync(path.join(folder, "uv.toml"), "no-index = true\noffline = true\npython-downloads = 'never'\n");
  });
}

/** Variables under which pip and uv install from the wheelhouse alone, and from `moreWheels` if it is given. */
export function offlineInstalls(moreWheels = undefined) {
  const folders = [wheelhouse(), ...(moreWheels ? [moreWheels] : [])];
  return {
    PIP_NO_INDEX: "1",
    PIP_DISABLE_PIP_VERSION_CHECK: "1",
    PIP_FIND_LINKS: folders.map((folder) => pathToFileURL(folder)).join(" "),
    UV_CONFIG_FILE: path.join(wheelhouse(), "uv.toml"),
    UV_FIND_LINKS: folders.join(","),
    UV_CACHE_DIR: path.join(wheelhouse(), "cache"),
    UV_PYTHON: oraclePython(),
  };
}

/** A PATH with git, Python and, if it is wanted, uv; the oracle's other programs are not on it. */
export function pathWith(installer, folder = scratchFolder()) {
  const hasUv = (each) => findProgram("uv", { PATH: each }) !== undefined;
  const inherited = process.env.PATH.split(path.delimiter).filter((each) => !hasUv(each));
  if (installer === "uv") {
    const uv = oracleProgram("uv");
    if (process.platform === "win32") copyFileSync(uv, path.join(folder, "uv.exe"));
    else symlinkSync(uv, path.join(folder, "uv"));
  }
  return [folder, ...inherited].join(path.delimiter);
}
