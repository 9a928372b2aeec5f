import { existsSync, realpathSync, writeFileSync } from "node:fs";
import path from "node:path";
import { run, runAction } from "./action.ts";
import { REPOSITORY, TOKEN } from "./github.ts";
import { basic } from "./http.ts";
import { cleanEnv, Repo, scratchFolder } from "./repo.ts";

const ALL_TAGS = "+refs/tags/*:refs/tags/*";

/** The workspace of one job. `env` is what the runner sets for it. */
class Job extends Repo {
  env;

  /** Runs the action as a step, with the workflow's token. */
  action(inputs = {}, env = {}) {
    return runAction(this, { token: TOKEN, ...inputs }, { ...this.env, ...env });
  }

  /** The variables of another event, with its payload in a file. */
  event(name, payload, env = {}) {
    const file = path.join(scratchFolder(), "event.json");
    writeFileSync(file, JSON.stringify({ repository: { full_name: REPOSITORY, default_branch: "main" }, ...payload }));
    return { GITHUB_EVENT_NAME: name, GITHUB_EVENT_PATH: file, ...env };
  }

  /** Unlike `git`, lets the server in this process answer meanwhile. */
  async gitOnline(...args) {
    const env = cleanEnv({ GIT_TERMINAL_PROMPT: "0" });
    const { status, stdout, stderr } = await run("git", args, { cwd: this.root, env });
    if (status !== 0) throw new Error(`git ${args.join(" ")} failed: ${stderr}`);
    return stdout.trim();
  }
}

/**
 * Starts a job with the git commands that actions/checkout runs. Its own requests are left out of `github.calls`.
 *
 * `ref` and `sha` are the event's: a branch, a tag or `refs/pull/N/merge`. `release` is checkout's own: before 6
 * it keeps the token in .git/config, and before 6.0.2 it flattens a pushed annotated tag. The rest are its inputs,
 * with `input` for its `ref`. `reuse` is an earlier job whose workspace is kept, as on a self-hosted runner.
 */
export async function checkout(github, options = {}) {
  const { ref = "refs/heads/main", repository = REPOSITORY, release = 7, fetchDepth = 1, sparse } = options;
  const sha = options.sha ?? github.hosted(repository).git("rev-parse", `${ref}^{commit}`);
  const job = new Job(options.reuse?.root);
  const event = ref.startsWith("refs/pull/") ? "pull_request" : "push";
  job.env = { ...github.env, GITHUB_EVENT_NAME: event, GITHUB_REF: ref, GITHUB_SHA: sha };
  const callsBefore = github.calls.length;

  if (options.reuse) {
    job.git("clean", "-qffdx");
    job.git("checkout", "-q", "--force", "--detach");
  } else {
    job.git("init", "-q", ...(sha.length === 64 ? ["--object-format=sha256"] : []));
    job.git("remote", "add", "origin", `${github.serverUrl}/${repository}`);
    job.git("config", "--local", "gc.auto", "0");
  }
  const signOut = signIn(job, github.serverUrl, release);
  const fetch = ["-c", "protocol.version=2", "fetch", "--no-tags", "--prune", "--no-recurse-submodules"];
  if (sparse) fetch.push("--filter=blob:none");
  const { refspecs, target } = options.input ? planInput(options.input) : planEvent(ref, sha, release);
  if (fetchDepth === 0) {
    const pull = event === "pull_request" ? refspecs : [];
    const deepen = existsSync(job.path(".git/shallow")) ? ["--unshallow"] : [];
    await job.gitOnline(...fetch, ...deepen, "origin", "+refs/heads/*:refs/remotes/origin/*", ALL_TAGS, ...pull);
    // A re-run's branch may have moved on, and is then set back to the event's commit.
    const isBehind = options.sha !== undefined && ref.startsWith("refs/heads/");
    if (isBehind || (release < 6 && ref.startsWith("refs/tags/"))) await job.gitOnline(...fetch, "origin", ...refspecs);
  } else {
    await job.gitOnline(
      ...fetch,
      `--depth=${fetchDepth}`,
      "origin",
      ...(options.fetchTags ? [ALL_TAGS] : []),
      ...refspecs,
    );
  }
  if (sparse) await job.gitOnline("sparse-checkout", "set", ...sparse);
  await job.gitOnline("checkout", "--progress", "--force", ...target(job));
  if (options.persistCredentials === false) signOut();
  github.calls.length = callsBefore;
  return job;
}

function planEvent(ref, sha, release) {
  const [, kind, name] = /^refs\/(\w+)\/(.*)$/.exec(ref);
  if (kind === "tags") return { refspecs: [`+${release < 6 ? sha : ref}:${ref}`], target: () => [ref] };
  const tracking = kind === "pull" ? `refs/remotes/pull/${name}` : `refs/remotes/origin/${name}`;
  return { refspecs: [`+${sha}:${tracking}`], target: () => (kind === "pull" ? [tracking] : ["-B", name, tracking]) };
}

function planInput(input) {
  if (/^([0-9a-f]{40}|[0-9a-f]{64})$/.test(input)) return { refspecs: [input], target: () => [input] };
  return {
    refspecs: [`+refs/heads/${input}*:refs/remotes/origin/${input}*`, `+refs/tags/${input}*:refs/tags/${input}*`],
    target: (job) =>
      job.git("branch", "--list", "--remote", `origin/${input}`)
        ? ["-B", input, `refs/remotes/origin/${input}`]
        : [`refs/tags/${input}`],
  };
}

/** Gives the function that removes the credentials again. */
function signIn(job, serverUrl, release) {
  const header = `AUTHORIZATION: ${basic("x-access-token", TOKEN).replace("Basic", "basic")}`;
  let entry = [`http.${serverUrl}/.extraheader`, header];
  if (release >= 6) {
    const file = path.join(scratchFolder(), "git-credentials.config");
    writeFileSync(file, "");
    job.git("config", "--file", file, ...entry);
    entry = [`includeIf.gitdir:${realpathSync(job.path(".git")).replaceAll("\\", "/")}.path`, file];
  }
  job.git("config", "--local", ...entry);
  return () => job.git("config", "--local", "--unset-all", entry[0]);
}

/** Adds the test merge of a branch into main, as GitHub does for a pull request, and gives its ref. */
export function openPullRequest(repo, branch, number = 1) {
  const ref = `refs/pull/${number}/merge`;
  repo.git("update-ref", `refs/pull/${number}/head`, branch);
  repo.git("checkout", "-q", "--detach", "main");
  repo.git("merge", "-q", "--no-ff", "-m", `Merge ${branch} into main`, branch);
  repo.git("update-ref", ref, "HEAD");
  repo.git("checkout", "-q", "main");
  return ref;
}
