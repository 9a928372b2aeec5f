import { getReports } from "../../src/index.ts";
import { TOKEN } from "./github.ts";
import { cleanEnv } from "./repo.ts";

/** The flow in this process, as the action runs it in a job. Gives the first project's report, with `all` of them. */
export async function runInJob(job, options = {}, env = {}) {
  const runner = { GITHUB_ACTIONS: "true", GITHUB_WORKSPACE: job.root };
  const all = await getReports({
    cwd: job.root,
    env: cleanEnv({ ...runner, ...job.env, ...env }),
    token: TOKEN,
    fetchHistory: true,
    ...options,
  });
  return { ...all[0], all };
}
