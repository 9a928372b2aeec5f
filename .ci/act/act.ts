import { cpSync, readdirSync } from "node:fs";
import { networkInterfaces } from "node:os";
import path from "node:path";
import { PROJECT_ROOT, run } from "../../test/support/action.ts";
import { TOKEN } from "../../test/support/github.ts";
import { cleanEnv, Repo, scratchFolder } from "../../test/support/repo.ts";
import { confinedUv } from "../../test/support/workflow/uv.ts";

const STAND_INS = path.join(import.meta.dirname, "actions");

/** Only what a published action has: no node_modules. */
function publishedAction() {
  const folder = scratchFolder();
  for (const name of ["action.yml", "package.json", "dist"]) {
    cpSync(path.join(PROJECT_ROOT, name), path.join(folder, name), { recursive: true });
  }
  return folder;
}

function localActions(workflow) {
  const folders = Object.fromEntries(readdirSync(STAND_INS).map((name) => [name, path.join(STAND_INS, name)]));
  folders["pyver-action"] = publishedAction();
  const used = new Map(
    [...workflow.matchAll(/uses: (\S+\/(\S+)@\S+)/g)].map(([, uses, name]) => [uses, folders[name]]),
  );
  return Object.fromEntries(used);
}

/** Runs a workflow under act for a push of `sha` to main. act gives every job the same token. */
export async function act(workflow, { github, index, sha = github.origin.head }) {
  if (Object.keys(networkInterfaces()).join() !== "lo") throw new Error("Start these tests with .ci/act/run.");
  // act refuses `concurrency.queue`, which it does not know yet. It runs one workflow at a time anyway.
  const home = new Repo().write({ "workflow.yml": workflow.replace(/^ {2}queue: max.*\n/m, "") });
  const clone = new Repo();
  clone.git("clone", "-q", github.origin.root, ".");
  clone.git("reset", "-q", "--hard", sha);
  const env = {
    ...github.env,
    STAND_IN_UV: confinedUv(index),
    STAND_IN_ARTIFACTS: scratchFolder(),
    UV_PUBLISH_TOKEN: "trusted-publisher",
  };
  const each = (flag, table) => Object.entries(table).map(([name, value]) => `${flag}=${name}=${value}`);
  const args = [
    "push",
    `--workflows=${home.path("workflow.yml")}`,
    "--platform=ubuntu-latest=-self-hosted",
    "--secret=GITHUB_TOKEN",
    ...each("--env", env),
    ...each("--var", index.variables),
    ...each("--local-repository", localActions(workflow)),
    "--no-skip-checkout",
    "--action-offline-mode",
    "--container-daemon-socket=-",
    "--no-cache-server",
    "--cache-server-addr=127.0.0.1",
    "--artifact-server-addr=127.0.0.1",
  ];
  const own = { HOME: home.root, DOCKER_HOST: `unix://${home.path("no-docker")}`, ACT_DISABLE_VERSION_CHECK: "1" };
  const { status, stdout, stderr } = await run(path.join(PROJECT_ROOT, ".venv-ci/bin/act"), args, {
    cwd: clone.root,
    env: cleanEnv({ ...own, GITHUB_TOKEN: TOKEN }),
  });
  return { failed: status !== 0, sha, log: stdout + stderr };
}
