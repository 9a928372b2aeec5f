// Runs a workflow file as GitHub would, against the stand-in, one job at a time.
import { parse } from "yaml";
import { READ_ONLY_TOKEN, REPOSITORY, TOKEN } from "../github.ts";
import { Repo } from "../repo.ts";
import { moreBackends, offlineInstalls, pathWith } from "../wheelhouse.ts";
import { fill, fillEach, holds, resolve } from "./expressions.ts";
import { runScript, useAction } from "./steps.ts";
import { isStartedBy } from "./triggers.ts";
import { rustVariables } from "./uv.ts";

const NO_ACCESS_TOKEN = "ghs_nothing0123456789";
/** Keeps a step from reaching anything but the servers on loopback by mistake. */
const NO_NETWORK = { https_proxy: "http://127.0.0.1:9", http_proxy: "http://127.0.0.1:9", no_proxy: "127.0.0.1" };

/**
 * Runs the workflow if the event starts it, and gives `{ jobs, results, failed, log }`; otherwise undefined.
 *
 * `pypi` is the index that stands in for PyPI, and `vars` are the repository's variables. With `retry`, which is an
 * earlier result, only the jobs that did not succeed in it are run, as with "Re-run failed jobs".
 */
export async function runWorkflow(text, { github, pypi, vars = {}, event = "push", ref = "refs/heads/main", ...more }) {
  const workflow = parse(text);
  if (!isStartedBy(workflow.on, event, ref)) return undefined;
  const { retry, sha = retry?.sha ?? github.origin.git("rev-parse", `${ref}^{commit}`), onLog } = more;
  const run = { workflow, github, pypi, vars, event, ref, sha, artifacts: retry?.artifacts ?? new Map(), log: "" };
  run.say = (lines) => {
    run.log += `${lines.trimEnd()}\n`;
    onLog?.(lines.trimEnd());
  };
  const jobs = Object.fromEntries(Object.entries(retry?.jobs ?? {}).filter(([, job]) => job.result === "success"));
  const finish = async (id) => {
    if (!workflow.jobs[id]) throw new Error(`The workflow has no job named ${id}.`);
    const needs = {};
    for (const needed of [workflow.jobs[id].needs ?? []].flat()) needs[needed] = await finish(needed);
    jobs[id] ??= await runJob(run, id, needs);
    return jobs[id];
  };
  for (const id of Object.keys(workflow.jobs)) await finish(id);
  const results = Object.fromEntries(Object.entries(jobs).map(([id, { result }]) => [id, result]));
  const failed = Object.values(results).includes("failure");
  return { jobs, results, failed, sha, log: run.log, artifacts: run.artifacts };
}

async function runJob(run, id, needs) {
  const written = run.workflow.jobs[id];
  const before = Object.values(needs).map(({ result }) => result);
  const status = ["failure", "skipped"].find((result) => before.includes(result)) ?? "success";
  const context = { needs, status, vars: run.vars, github: githubContext(run) };
  if (!holds(written.if, context)) return { result: "skipped", outputs: {} };
  const copies = [];
  for (const matrix of combinations(written.strategy?.matrix, context)) {
    run.say(`== ${id}`);
    copies.push(await runSteps(startJob(run, written, { ...context, matrix }), written));
  }
  return copies.find(({ result }) => result === "failure") ?? copies.at(-1);
}

function combinations(matrix, context) {
  const { include = [], ...axes } = resolve(matrix, context) ?? {};
  if (matrix && Object.keys(axes).length === 0) return resolve(include, context);
  return Object.entries(axes).reduce(
    (rows, [name, values]) => rows.flatMap((row) => resolve(values, context).map((each) => ({ ...row, [name]: each }))),
    [{}],
  );
}

function githubContext({ github, event, ref, sha }) {
  const repository = { full_name: REPOSITORY, default_branch: "main" };
  const payload = { repository, ref, ...(event === "pull_request" && { pull_request: { merged: false } }) };
  const [, kind, name] = /^refs\/(\w+)\/(.*)$/.exec(ref);
  const place = { ref, ref_name: name, ref_type: kind === "tags" ? "tag" : "branch", sha };
  return { ...place, event_name: event, event: payload, repository: REPOSITORY, server_url: github.serverUrl };
}

/** A job's own `permissions` replace the workflow's, and a new repository's default is to read. */
function startJob(run, written, context) {
  const permissions = written.permissions ?? run.workflow.permissions ?? { contents: "read" };
  const levelOf = (scope) => (typeof permissions === "string" ? permissions.replace("-all", "") : permissions[scope]);
  const may = (scope, level) => [level, "write"].includes(levelOf(scope));
  const token = may("contents", "write") ? TOKEN : may("contents", "read") ? READ_ONLY_TOKEN : NO_ACCESS_TOKEN;
  const { PIP_NO_INDEX, PIP_FIND_LINKS } = offlineInstalls(moreBackends());
  const { event, ...described } = context.github;
  const env = {
    ...run.github.env,
    ...Object.fromEntries(Object.entries(described).map(([name, value]) => [`GITHUB_${name.toUpperCase()}`, value])),
    GITHUB_EVENT_PATH: new Repo().write({ "event.json": JSON.stringify(event) }).path("event.json"),
    GITHUB_ACTIONS: "true",
    PATH: pathWith("pip"),
    ...rustVariables(),
    ...NO_NETWORK,
    PIP_NO_INDEX,
    PIP_FIND_LINKS,
  };
  const own = { github: { ...context.github, token }, secrets: { GITHUB_TOKEN: token }, steps: {}, status: "success" };
  return { run, may, env, workspace: new Repo(), context: { ...context, ...own, env } };
}

async function runSteps(job, written) {
  const { context, run } = job;
  for (const variables of [run.workflow.env, written.env]) Object.assign(job.env, fillEach(variables, context));
  // The stand-in's tokens differ only in `contents`.
  const refusal = { times: Infinity, status: 403, message: "Resource not accessible by integration" };
  const refused = job.may("pull-requests", "write") ? [] : ["pulls/create", "pulls/update"];
  for (const operation of refused) run.github.inject(operation, refusal);

  for (const step of written.steps) {
    if (!holds(step.if, context)) continue;
    run.say(`-- ${step.name ?? step.uses ?? step.run.split("\n")[0]}`);
    const { status, log, outputs, exported } = await runStep(job, step);
    if (log) run.say(log.replace(/^::add-mask::.*\n/gm, ""));
    Object.assign(job.env, exported);
    if (step.id) context.steps[step.id] = { outputs, outcome: status === 0 ? "success" : "failure" };
    if (status !== 0 && !step["continue-on-error"]) context.status = "failure";
  }
  run.github.clearFaults();
  return { result: context.status, outputs: fillEach(written.outputs, context), steps: context.steps };
}

async function runStep(job, step) {
  try {
    const env = { ...job.env, ...fillEach(step.env, job.context) };
    if (step.uses) return await useAction(job, step.uses, fillEach(step.with, job.context), env);
    return await runScript(job, fill(step.run, job.context), env, fill(step["working-directory"], job.context));
  } catch (error) {
    return { status: 1, log: `::error::${error.message}`, outputs: {} };
  }
}
