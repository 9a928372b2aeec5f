import { getReports } from "../../src/index.ts";
import { staticProject } from "./projects.ts";
import { cleanEnv, Repo } from "./repo.ts";

export const WORKSPACE = '[tool.uv.workspace]\nmembers = ["packages/*"]\n';
export const MATURIN =
  '[build-system]\nrequires = ["maturin"]\nbuild-backend = "maturin"\n[project]\nname = "demo"\ndynamic = ["version"]\n';

/** The pyproject.toml of a workspace's member. `extra` goes on under [project], from line 9. */
export function member(name, version, extra = "") {
  return { [`packages/${name}/pyproject.toml`]: staticProject(version, { name, extra }) };
}

const OURS = ["stale-version", "stale-pin", "import-will-fail", "uncommitted-version"];

/**
 * Runs the flow in this process, with `write` and a minor increment unless the options say otherwise.
 * `changed` has the new text of each file that changed, and `findings` the errors and the warnings about copies.
 */
export async function written(files, options = {}, prepare = (repo) => repo) {
  const repo = prepare(Repo.with(files));
  const reports = await getReports({ cwd: repo.root, env: cleanEnv(), write: true, increment: "minor", ...options });
  const names = repo.git("diff", "--name-only", "-z").split("\0").filter(Boolean);
  const findings = reports
    .flatMap((report) => report.findings)
    .filter(({ id, level }) => level === "error" || OURS.includes(id));
  return {
    repo,
    reports,
    changed: Object.fromEntries(names.map((name) => [name, repo.read(name)])),
    findings: findings.map(({ id, file, line }) => `${id} ${[file, line].filter(Boolean).join(":")}`),
    said: findings.map(({ message, remedy }) => `${message} ${remedy}`).join("\n"),
  };
}

export const READ_ONLY = { write: false, increment: undefined };
