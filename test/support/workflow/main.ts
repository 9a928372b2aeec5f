// Tries a project's own workflows against the stand-in for GitHub and a real index, all on loopback.
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { openPullRequest } from "../checkout.ts";
import { startGitHub } from "../github.ts";
import { startIndex } from "../package-index.ts";
import { Repo } from "../repo.ts";
import { runWorkflow } from "./runner.ts";

const USAGE = `Usage: node test/support/workflow/main.ts PROJECT COMMAND [--no-variables]

PROJECT is a Git repository with committed workflows in .github/workflows. Its remote "stand-in" is the server.

  push [NAME]     Push main, or another branch or a tag, and run the workflows that this starts.
                  The first push also takes the existing tags, which start nothing.
  merge [METHOD]  Merge the open release pull request by squash, merge or rebase, and run the workflows.
  check BRANCH    Run the pull_request workflows for a branch.
  start EVENT     Run main's workflows for schedule or workflow_dispatch.
  rerun           Run all jobs of the last event again.
  status          Show the pull requests, tags, releases and uploads.
  reset           Forget the server and the index.

The variables INDEX_URL and UPLOAD_URL name the index. With --no-variables they are unset, and it stands in for PyPI.`;

const MAIN = "refs/heads/main";
const WORKFLOWS = ".github/workflows/";

/** Each changes the server, and gives the event that follows. */
const COMMANDS = {
  push({ project, github }, name = "main") {
    const [ref] = project
      .git("for-each-ref", "--format=%(refname)", `refs/heads/${name}`, `refs/tags/${name}`)
      .split("\n");
    if (!ref) throw new Error(`The project has no branch or tag named ${name}.`);
    project.git("push", "-q", github.origin.root, ref);
    return { event: "push", ref };
  },
  merge({ github }, method = "squash") {
    if (github.openPulls.length === 0) throw new Error("No pull request is open.");
    if (!["squash", "merge", "rebase"].includes(method)) throw new Error("Merge by squash, merge or rebase.");
    github.merge(method);
    return { event: "push", ref: MAIN };
  },
  check({ project, github }, branch = "") {
    const clone = new Repo();
    clone.git("clone", "-q", github.origin.root, ".");
    clone.git("fetch", "-q", project.root, `refs/heads/${branch}:refs/heads/${branch}`);
    const ref = openPullRequest(clone, branch);
    clone.git("push", "-q", "origin", "+refs/pull/*:refs/pull/*");
    return { event: "pull_request", ref };
  },
  start: (_site, event = "workflow_dispatch") => ({ event, ref: MAIN }),
  rerun({ last }) {
    if (!last) throw new Error("Nothing has run yet.");
    return last;
  },
  status() {},
};

/** The servers run only during a command. In between, what they hold is kept in `store`. */
async function open(project, store, pushed) {
  const origin = new Repo(path.join(store, "origin.git"));
  const file = path.join(store, "state.json");
  if (!existsSync(file)) {
    origin.git("init", "-q", "--bare", "--initial-branch=main");
    const tags = project
      .git("tag")
      .split("\n")
      .filter((tag) => tag && tag !== pushed);
    project.git("push", "-q", origin.root, MAIN, ...tags.map((tag) => `refs/tags/${tag}`));
    project.git("config", "remote.stand-in.url", origin.root);
    project.git("config", "remote.stand-in.fetch", "+refs/heads/*:refs/remotes/stand-in/*");
  }
  const { last, ...held } = existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {};
  const github = Object.assign(await startGitHub(origin), held);
  const site = { project, github, last, index: await startIndex(new Repo(path.join(store, "index")).root) };
  site.save = () => {
    const { pulls, releases, settings } = github;
    github.origin.git("push", "-q", "--mirror", origin.root);
    writeFileSync(file, JSON.stringify({ pulls, releases, settings, last: site.last }));
  };
  return site;
}

/** Gives whether all the workflows succeeded. */
async function runWorkflows({ github, index }, trigger, vars) {
  const { origin } = github;
  const files = origin.git("ls-tree", "--name-only", trigger.sha, WORKFLOWS).split("\n");
  const runs = [];
  for (const file of files.filter((name) => /\.ya?ml$/.test(name))) {
    const text = origin.git("show", `${trigger.sha}:${file}`);
    const run = await runWorkflow(text, { github, pypi: index, vars, ...trigger, onLog: console.log });
    if (run) runs.push({ file, ...run });
  }
  console.log(runs.length > 0 ? "" : `No workflow in ${WORKFLOWS} is started by ${trigger.event} on ${trigger.ref}.`);
  for (const { file, results } of runs) {
    console.log(
      `${file}: ${Object.entries(results)
        .map((pair) => pair.join(" "))
        .join(", ")}`,
    );
  }
  return runs.every(({ failed }) => !failed);
}

function show({ project, github, index }, inFull) {
  const list = (title, lines) => console.log(`${title}:${lines.map((line) => `\n  ${line}`).join("") || " none"}`);
  const text = (body) => (inFull && body ? `\n${body.trim().replace(/^/gm, "    | ")}` : "");
  const pull = ({ number, merged_at, state, title, body }) =>
    `#${number} ${merged_at ? "merged" : state}: ${title}${text(body)}`;
  const page = ({ tag_name, draft, assets, body }) =>
    `${tag_name}${draft ? " (draft)" : ""}: ${assets.map(({ name }) => name).join(", ")}${text(body)}`;
  list("Pull requests", github.pulls.map(pull));
  list(
    "Tags",
    Object.entries(github.tags()).map(([name, commit]) => `${name} on ${commit.slice(0, 7)}`),
  );
  list("Releases", github.releases.map(page));
  list("Uploads", index.files());
  if (!project.git("rev-list", MAIN).includes(github.origin.head)) {
    console.log("The server's main has moved on. To follow it: git pull --ff-only --tags stand-in main");
  }
}

async function main() {
  const options = { "no-variables": { type: "boolean" }, help: { type: "boolean" } };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const [folder, command, argument] = positionals;
  if (!Object.hasOwn(COMMANDS, command) && command !== "reset") {
    console.log(USAGE);
    return values.help ? 0 : 2;
  }
  if (!existsSync(path.join(folder, ".git"))) throw new Error(`${folder} is not the top of a Git repository.`);
  const project = new Repo(path.resolve(folder));
  if (!project.git("branch", "--list", "main")) throw new Error("The project needs a branch named main with a commit.");
  const store = path.join(project.git("rev-parse", "--absolute-git-dir"), "stand-in");
  if (command === "reset") {
    rmSync(store, { recursive: true, force: true });
    return 0;
  }
  const site = await open(project, store, argument);
  try {
    const trigger = COMMANDS[command](site, argument);
    if (trigger) site.last = { sha: site.github.origin.git("rev-parse", `${trigger.ref}^{commit}`), ...trigger };
    const passed =
      !trigger || (await runWorkflows(site, site.last, values["no-variables"] ? {} : site.index.variables));
    show(site, !trigger);
    return passed ? 0 : 1;
  } finally {
    site.save();
  }
}

// The servers would keep the process alive.
process.exit(
  await main().catch((error) => {
    console.error(error.stderr?.trim() || error.message);
    return 2;
  }),
);
