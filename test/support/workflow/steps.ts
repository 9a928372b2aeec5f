// What a step can be: a script, this action, or a stand-in for someone else's. Each gives `{ status, log, outputs, exported }`.
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { parse } from "yaml";
import { PROJECT_ROOT, readFileCommands, run, runAction } from "../action.ts";
import { checkout } from "../checkout.ts";
import { basic } from "../http.ts";
import { cleanEnv, Repo, scratchFolder } from "../repo.ts";
import { fill } from "./expressions.ts";
import { confinedUv } from "./uv.ts";

const { inputs: INPUTS } = parse(readFileSync(path.join(PROJECT_ROOT, "action.yml"), "utf8"));

export async function runScript(job, script, env, folder = ".") {
  const files = new Repo().write({ script, GITHUB_OUTPUT: "", GITHUB_ENV: "", GITHUB_STEP_SUMMARY: "" });
  const named = Object.fromEntries(readdirSync(files.root).map((name) => [name, files.path(name)]));
  const { script: file, ...variables } = named;
  const { status, stdout, stderr } = await run("bash", ["-e", file], {
    cwd: job.workspace.path(folder),
    env: cleanEnv({ ...variables, GITHUB_WORKSPACE: job.workspace.root, ...env }),
  });
  const [outputs, exported] = [named.GITHUB_OUTPUT, named.GITHUB_ENV].map(readFileCommands);
  return { status, log: stdout + stderr, outputs, exported };
}

function pyver(job, inputs, env) {
  const unknown = Object.keys(inputs).find((name) => !(name in INPUTS));
  if (unknown) throw new Error(`The action has no input named ${unknown}.`);
  const defaults = Object.entries(INPUTS).map(([name, input]) => [name, fill(input.default, job.context)]);
  return runAction(job.workspace, { ...Object.fromEntries(defaults), ...inputs }, env);
}

async function checkOut(job, inputs) {
  if (!job.may("contents", "read")) throw new Error("The repository is private, and the job may not read `contents`.");
  const { github, ref, sha } = job.run;
  const fetchDepth = Number(inputs["fetch-depth"] ?? 1);
  const options = { ref, sha, fetchDepth, fetchTags: inputs["fetch-tags"] === "true", input: inputs.ref };
  job.workspace = await checkout(github, { ...options, persistCredentials: false });
  if (inputs["persist-credentials"] === "false") return;
  const header = `AUTHORIZATION: ${basic("x-access-token", job.context.github.token)}`;
  job.workspace.git("config", `http.${github.serverUrl}/.extraheader`, header);
}

function setUpUv(job) {
  job.env.PATH = confinedUv(job.run.pypi) + path.delimiter + job.env.PATH;
  // In place of the token that trusted publishing would get.
  if (job.may("id-token", "write")) job.env.UV_PUBLISH_TOKEN = "trusted-publisher";
}

function uploadArtifact(job, { name = "artifact", path: given }) {
  const folder = job.workspace.path(given.replace(/\/\*$/, ""));
  if (!existsSync(folder)) return { log: `No files were found at ${given}. This runner takes one folder.` };
  if (job.run.artifacts.has(name)) throw new Error(`This run has an artifact named ${name} already.`);
  job.run.artifacts.set(name, scratchFolder());
  cpSync(folder, job.run.artifacts.get(name), { recursive: true, filter: (file) => path.basename(file)[0] !== "." });
}

function downloadArtifact(job, { name, path: folder = "." }) {
  if (!job.run.artifacts.has(name)) throw new Error(`This run has no artifact named ${name}.`);
  cpSync(job.run.artifacts.get(name), job.workspace.path(folder), { recursive: true });
}

const STAND_INS = {
  "actions/checkout": checkOut,
  "actions/upload-artifact": uploadArtifact,
  "actions/download-artifact": downloadArtifact,
  "astral-sh/setup-uv": setUpUv,
};

/** This action may have any owner. */
export async function useAction(job, uses, inputs, env) {
  const [name] = uses.split("@");
  const action = name.endsWith("/pyver-action") ? pyver : STAND_INS[name];
  if (!action) throw new Error(`This runner has no ${name}, only pyver-action, ${Object.keys(STAND_INS).join(", ")}.`);
  return { status: 0, log: "", outputs: {}, ...(await action(job, inputs, env)) };
}
