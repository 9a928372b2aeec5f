import { PyverError } from "../../../src/errors.ts";
import { check } from "../../../src/flow/check/index.ts";
import { inspectCheckout } from "../../../src/flow/inspect/checkout.ts";
import { readPublished } from "../../../src/flow/inspect/published.ts";
import { withTagFormat } from "../../../src/flow/inspect/tags.ts";
import { findFolders, loadOne } from "../../../src/flow/load/index.ts";
import { inOrder } from "../../../src/flow/plan/actions.ts";
import { plan } from "../../../src/flow/plan/index.ts";
import { startSession } from "../../../src/flow/session.ts";
import { Stages } from "../../../src/flow/stages.ts";
import { parseVersion } from "../../../src/version/pep440.ts";
import { cleanEnv } from "../../support/repo.ts";

/** Mutation testing runs each test thousands of times. */
const inspections = new Map();

/**
 * A session and the inspected projects of a shared repository. `heard` stands for the outside world: whether there is
 * a `server`, origin's `tips` and `localOnly` tags, what the `index` has, the workflow's `run`, and any other field
 * of the inspection.
 */
export async function inspected(repo, options = {}, heard = {}) {
  const { server = true, run } = heard;
  const started = await startSession({
    cwd: repo.root,
    env: cleanEnv(),
    plugins: options.plugins,
    now: new Date("2026-02-03T12:00Z"),
  });
  const session = {
    ...started,
    options,
    now: options.now ?? started.now,
    projectEnv: { ...started.projectEnv, ...options.env },
    run: { ...started.run, ...run },
    repositories: repo.repositories(),
  };
  const key = JSON.stringify([repo.root, options, heard], (_key, value) => value ?? String(value));
  if (!inspections.has(key)) inspections.set(key, await inspectEach(session, repo, heard));
  const projects = inspections.get(key);
  // Neither planning nor checking calls the server.
  return { session: { ...session, server: server ? {} : undefined }, projects };
}

async function inspectEach(session, repo, heard) {
  const {
    tips = { main: "HEAD" },
    localOnly = [],
    index,
    dist,
    placement,
    server: _server,
    run: _run,
    ...rest
  } = heard;
  const projects = [];
  for (const { folder } of findFolders(session)) {
    const loaded = loadOne(session, folder);
    const { repository, ...known } = await inspectCheckout(session, loaded);
    const published = await readPublished(session, loaded.project, known.name);
    const inspection = {
      ...withTagFormat(loaded, known, repository && { ...repository, localOnlyTags: new Set(localOnly) }),
      branches: repository && new Map(Object.entries(tips).map(([name, revision]) => [name, repo.id(revision)])),
      placement: { ...known.placement, ...placement },
      published: {
        ...published,
        index: index && listing(index),
        distributions: dist && { folder: "dist", files: dist },
      },
      ...rest,
    };
    projects.push({ folder, loaded, inspection });
  }
  return projects;
}

/** Each release is a version, with " yanked" after it or not. */
function listing(releases) {
  return {
    url: "https://index.example/simple/",
    releases: releases.map((text) => {
      const [version, yanked] = text.split(" ");
      return { version: parseVersion(version), yanked: !!yanked, files: [`demo-${version}.tar.gz`] };
    }),
  };
}

/** Takes the projects through planning, and through the checks too if `isChecked`. Changes nothing. */
export async function throughStages(repo, options, heard, isChecked) {
  const { session, projects } = await inspected(repo, options, heard);
  const stages = new Stages(session);
  const planned = await stages.run(projects, "plan", plan);
  const done = isChecked ? await stages.run(planned, "verdict", check) : planned;
  return { session, projects: done, failures: stages.failures };
}

async function withoutFailure(...args) {
  const { projects, failures } = await throughStages(...args);
  if (failures.length > 0) throw failures[0].error;
  const plans = projects.map(({ plan }) => plan);
  return {
    ...plans[0],
    ...projects[0].verdict,
    projects,
    plans,
    actions: inOrder(plans.flatMap(({ actions }) => actions)),
  };
}

/** The first project's plan, with everyone's `actions` and `plans`. */
export const planned = (repo, options, heard) => withoutFailure(repo, options, heard, false);

/** The same, with the first project's `facts` and `findings`. */
export const checked = (repo, options, heard) => withoutFailure(repo, options, heard, true);

/** The code, setting or file, message and remedy of an expected error, as one text. */
export function refusal(error) {
  if (!(error instanceof PyverError)) throw error;
  return `${error.code} at ${error.setting ?? error.file}: ${error.message} ${error.remedy}`;
}
