import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";

const ROOT = path.resolve(import.meta.dirname, "../../..");
const IS_WINDOWS = process.platform === "win32";

export const PINS = path.join(import.meta.dirname, "requirements.txt");

export function programIn(virtualenv, name) {
  return IS_WINDOWS ? path.join(virtualenv, "Scripts", `${name}.exe`) : path.join(virtualenv, "bin", name);
}

/** The folder of the virtualenv with the pinned tools: the one that PYVER_ORACLE names, else our own. */
export function pinnedVirtualenv() {
  if (process.env.PYVER_ORACLE) return path.resolve(process.env.PYVER_ORACLE);
  return makeOnce(path.join(ROOT, ".venv-oracle"), readFileSync(PINS, "utf8"), (folder) => install(folder, PINS));
}

/** A virtualenv with the newest release of every tool, made afresh each day. */
export function latestVirtualenv() {
  const names = path.join(import.meta.dirname, "requirements.in");
  const stamp = new Date().toDateString() + readFileSync(names, "utf8");
  return makeOnce(path.join(ROOT, ".venv-latest"), stamp, (folder) => install(folder, names));
}

function install(folder, requirements) {
  execFileSync(IS_WINDOWS ? "python" : "python3", ["-m", "venv", folder]);
  execFileSync(programIn(folder, "python"), ["-m", "pip", "install", "--quiet", "--upgrade", "-r", requirements]);
}

/** Fills a folder unless it was already made for this stamp. Of several processes, one works and the rest wait. */
export function makeOnce(folder, stamp, fill) {
  const stampFile = path.join(folder, "stamp");
  const isReady = () => existsSync(stampFile) && readFileSync(stampFile, "utf8") === stamp;
  if (isReady()) return folder;
  const lock = `${folder}.lock`;
  acquire(lock);
  try {
    if (isReady()) return folder;
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder);
    fill(folder);
    writeFileSync(stampFile, stamp);
    return folder;
  } finally {
    rmSync(lock, { force: true });
  }
}

function acquire(lock) {
  for (;;) {
    try {
      return writeFileSync(lock, String(process.pid), { flag: "wx" });
    } catch (error) {
      if (error.code !== "EEXIST") throw error;
    }
    // The pause differs by process, so that two waiters do not clear an abandoned lock at the same moment.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200 + (process.pid % 50) * 10);
    if (isAbandoned(lock)) rmSync(lock, { force: true });
  }
}

function isAbandoned(lock) {
  try {
    process.kill(Number(readFileSync(lock, "utf8")) || process.pid, 0);
    return false;
  } catch (error) {
    return error.code === "ESRCH";
  }
}
