// One generated life of a repository: pushes, merges and deletions, with the release workflow running in between.
import { expect } from "vitest";
import { wheelOf } from "../support/archives.ts";
import { checkout } from "../support/checkout.ts";
import { mergePull } from "../support/github/merge.ts";
import { startGitHub } from "../support/github.ts";
import { serve } from "../support/http.ts";
import { runInJob } from "../support/in-process.ts";
import { backendVersion } from "../support/oracle.ts";
import { Repo } from "../support/repo.ts";
import { Developer } from "./history.ts";
import { BRANCHES, checkPages, checkTags, isBelow, readTags } from "./rules.ts";

const FAULTS = [
  { drop: true, takesEffect: true },
  { status: 502 },
  { status: 403, message: "Resource not accessible by integration", times: Infinity },
  // The call has its effect, and then the server is gone for the rest of the run.
  { drop: true, takesEffect: true, thenDown: true },
];

const PULL_EVENTS = {
  pull_request: () => ({ pull_request: { merged: false, base: { ref: "main" } } }),
  pull_request_target: () => ({ pull_request: { merged: false, base: { ref: "main" } } }),
  workflow_run: (sha) => ({ workflow_run: { event: "pull_request", head_sha: sha, head_branch: "main" } }),
  issue_comment: () => ({ issue: { pull_request: { merged_at: null } } }),
};

export class Sequence {
  /** What has happened, for the message of a failure. */
  story = [];
  #random;
  #projects;
  #options;
  #github;
  #developer;
  /** The pushes whose runs can be started, or started again. */
  #pushes = [];
  #lastJob;
  #tags;
  #everTagged = new Set();
  /** From each uploaded `name-version` to its commit. */
  #uploads = new Map();
  #buildsFirst;
  #usesBackend;

  static async start(random, projects, options, usesBackend) {
    const sequence = new Sequence();
    await sequence.#setUp(random, projects, options, usesBackend);
    return sequence;
  }

  async #setUp(random, projects, options, usesBackend) {
    const declared = (version) => Object.assign({}, ...projects.map((project) => project.declare(version)));
    const release = (repo, version) =>
      projects.reduce((each, { prefix }) => each.tag(prefix + version, "Release"), repo);
    const repo = release(Repo.with({ "README.md": "" }).commit("Declare", declared("0.9.0")), "0.9.0");
    repo.git("branch", "0.9.x");
    release(repo.commit("Raise", declared("1.0.0")), "1.0.0");
    this.#github = await startGitHub(repo);
    this.#random = random;
    this.#projects = projects;
    this.#usesBackend = usesBackend;
    this.#developer = new Developer(this.#github, random, projects, options.increment === undefined);
    this.#buildsFirst = !options.createPullRequest && random.chance(0.3);
    const indexUrl = random.chance(0.5)
      ? `${(await serve((...exchange) => this.#answerAsIndex(...exchange))).url}/simple/`
      : undefined;
    this.#options = { ...options, createTag: true, createRelease: random.chance(0.4), indexUrl };
    this.#tags = readTags(this.#github.origin);
    this.story.push(JSON.stringify({ ...this.#options, buildsFirst: this.#buildsFirst }));
  }

  async step() {
    const random = this.#random;
    const branch = random.chance(0.15) ? BRANCHES[1] : "main";
    const [pull] = this.#github.openPulls;
    if (pull && random.chance(0.6)) return this.#run(this.#mergePull(pull));
    const kind = random.pick(["push", "push", "push", "two pushes", "merge", "pull request", "delete", "re-run"]);
    if (kind === "pull request") return this.#runForPullRequest();
    if (kind === "re-run" && this.#pushes.length > 0) return this.#run(random.pick(this.#pushes));
    if (kind === "delete") this.#deleteNewestTag();
    const first = kind === "two pushes" ? this.#pushed(branch, this.#developer.push(branch)) : undefined;
    const last = this.#pushed(branch, kind === "merge" ? this.#developer.merge(branch) : this.#developer.push(branch));
    for (const push of (random.chance(0.5) ? [first, last] : [last, first]).filter(Boolean)) await this.#run(push);
  }

  /** Whatever went before, a fix on main is released. */
  async finish() {
    const before = this.#tags;
    let reports = await this.#cleanRun(this.#pushed("main", this.#developer.push("main", "fix: the last")));
    const pull = this.#github.openPulls.find(({ base }) => base.ref === "main");
    if (pull) reports = await this.#cleanRun(this.#mergePull(pull));
    // Only a person can say which commit a version on the index came from, once its tag is gone.
    if (this.#hasLostTagOfUpload() && reports.some(({ failed }) => failed)) return;
    expect(this.#tags.size, "a fix on main is released").toBeGreaterThan(before.size);
  }

  #hasLostTagOfUpload() {
    const tagOf = (upload) =>
      this.#projects.find(({ name }) => upload.startsWith(`${name}-`)).prefix + upload.split("-")[1];
    return this.#options.indexUrl && [...this.#uploads.keys()].some((upload) => !this.#tags.has(tagOf(upload)));
  }

  #pushed(branch, sha) {
    this.story.push(`${branch} is at ${sha.slice(0, 7)}: ${this.#github.origin.git("log", "-1", "--format=%s", sha)}`);
    this.#pushes.push({ ref: `refs/heads/${branch}`, sha });
    return this.#pushes.at(-1);
  }

  #mergePull(pull) {
    // A pull request that its base has left behind may conflict, and then nobody can merge it.
    const isCurrent = this.#github.origin.git("rev-list", "-1", pull.base.ref, "--not", pull.head.ref) === "";
    const { origin } = this.#github;
    const sha = isCurrent
      ? mergePull(origin, pull, this.#random.pick(["squash", "merge", "rebase"]))
      : origin.git("rev-parse", pull.base.ref);
    return this.#pushed(pull.base.ref, sha);
  }

  #deleteNewestTag() {
    const [name] = [...this.#tags.keys()]
      .filter((each) => !/v(0\.9|1\.0)\.0$/.test(each))
      .sort((a, b) => (isBelow(a, b) ? 1 : -1));
    if (name === undefined) return;
    this.story.push(`${name} is deleted, with its release`);
    this.#github.origin.git("tag", "-d", name);
    this.#github.releases = this.#github.releases.filter(({ tag_name }) => tag_name !== name);
    this.#tags = readTags(this.#github.origin);
    // Without an index, nothing remembers the version.
    if (!this.#options.indexUrl) this.#uploads.clear();
  }

  async #runForPullRequest() {
    const { ref, sha } = this.#developer.propose();
    const event = this.#random.pick(Object.keys(PULL_EVENTS));
    this.story.push(`${event} checks out an unmerged pull request`);
    const job = await checkout(this.#github, { ref, fetchDepth: this.#random.pick([1, 0]) });
    const onMain =
      event === "pull_request" ? {} : { GITHUB_REF: "refs/heads/main", GITHUB_SHA: this.#github.origin.head };
    Object.assign(job.env, job.event(event, PULL_EVENTS[event](sha), onMain));
    const refs = this.#github.origin.git("for-each-ref");
    const reports = await this.#workflow(job);
    expect(
      reports.filter(({ publishable }) => publishable),
      "unmerged code is not publishable",
    ).toEqual([]);
    expect(this.#github.origin.git("for-each-ref"), "unmerged code changes no ref").toBe(refs);
  }

  /** A run on any kind of checkout, which may meet a fault or a rival at any request. */
  async #run(push) {
    const random = this.#random;
    const fetchDepth = random.pick([1, 1, 50, 0]);
    const reuse = random.chance(0.3) ? this.#lastJob : undefined;
    const job = await checkout(this.#github, { ...push, fetchDepth, reuse });
    this.#lastJob = job;
    const trouble = random.pick(["none", "none", "fault", "fault", "rival"]);
    const skip = random.integer(0, 16);
    const fault = trouble === "fault" ? random.pick(FAULTS) : undefined;
    this.story.push(
      `run ${push.sha.slice(0, 7)}: ${JSON.stringify({ fetchDepth, reused: !!reuse, trouble, skip, fault })}`,
    );
    const rivals = [];
    const race = async () => {
      rivals.push(this.#rival(push));
      await Promise.allSettled(rivals);
    };
    if (trouble === "rival") this.#github.inject("*", { skip, before: race });
    if (fault) this.#github.inject("*", { skip, ...fault });
    if (fault?.thenDown) this.#github.inject("*", { status: 503, times: Infinity });
    const reports = await this.#workflow(job);
    await Promise.all(rivals);
    this.#github.clearFaults();
    if (fault && reports.some(({ failed }) => failed)) await this.#finishAfterFault(push);
  }

  /** Another run, of the same commit or of a new one, goes from start to end while this one waits for a reply. */
  #rival(push) {
    const branch = push.ref.replace("refs/heads/", "");
    return this.#cleanRun(this.#random.chance(0.5) ? push : this.#pushed(branch, this.#developer.push(branch)));
  }

  async #finishAfterFault(push) {
    const { origin, releases } = this.#github;
    const reports = await this.#cleanRun(push);
    const errors = reports.flatMap(({ findings }) =>
      findings.filter(({ id }) => id === "remote" || id === "vcs" || id === "write"),
    );
    expect(errors, "a clean re-run gets through").toEqual([]);
    expect(
      releases.filter(({ draft }) => draft),
      "no draft is left",
    ).toEqual([]);
    const [newest, subject] = origin.git("log", "-1", "--format=%H%n%s", push.ref).split("\n");
    const isReleaseOfPush =
      this.#options.createCommit &&
      subject.startsWith("chore(release)") &&
      origin.git("rev-parse", `${newest}~`) === push.sha;
    if (!isReleaseOfPush || this.#hasLostTagOfUpload()) return;
    const tagged = [...this.#tags.values()].filter(({ commit }) => commit === newest);
    expect(tagged, "the release commit has its tags").toHaveLength(subject.split(",").length);
  }

  async #cleanRun(push) {
    this.story.push(`clean run ${push.sha.slice(0, 7)}`);
    return this.#workflow(await checkout(this.#github, push));
  }

  /** The workflow's steps, then the upload of what is publishable, then the rules. */
  async #workflow(job) {
    const { createCommit } = this.#options;
    let reports = [];
    let dist = "";
    if (this.#buildsFirst) {
      const local = { createTag: "local", createCommit: createCommit && "local", createRelease: false };
      reports = (await runInJob(job, { ...this.#options, ...local })).all;
      const built = reports.some(({ failed }) => failed) ? [] : reports.filter(({ publishable }) => publishable);
      for (const { name, version } of built)
        job.write({ [`dist/${name}-${version}-py3-none-any.whl`]: wheelOf(version, name) });
      dist = built.length > 0 ? "dist" : "";
    }
    if (dist || !this.#buildsFirst) reports = (await runInJob(job, { ...this.#options, dist })).all;
    for (const { name, version, blockers, findings, tagCreated } of reports) {
      const error = findings.find(({ level }) => level === "error")?.message ?? "";
      this.story.push(`  ${name} ${version} ${tagCreated ? "tagged " : ""}[${blockers}] ${error}`);
    }
    const tags = readTags(this.#github.origin);
    checkTags(this.#github.origin, this.#projects, this.#tags, tags);
    this.#tags = tags;
    for (const name of tags.keys()) this.#everTagged.add(name);
    checkPages(this.#github, this.#everTagged);
    if (!reports.some(({ failed }) => failed)) {
      for (const report of reports.filter(({ publishable }) => publishable)) await this.#upload(job, report);
    }
    return reports;
  }

  async #upload(job, { name, version, tag, path }) {
    const { head } = job;
    expect(this.#tags.get(tag)?.commit, `${tag} is public, on the commit that is built`).toBe(head);
    expect(this.#uploads.get(`${name}-${version}`) ?? head, `${version} comes from one commit`).toBe(head);
    if (this.#usesBackend) expect(await backendVersion(job.path(path))).toEqual({ version });
    this.#uploads.set(`${name}-${version}`, head);
  }

  #answerAsIndex(request, response) {
    const name = request.url.split("/")[2];
    const links = [...this.#uploads.keys()]
      .filter((each) => each.startsWith(`${name}-`))
      .map((each) => `${each}-py3-none-any.whl`);
    if (links.length === 0) return response.writeHead(404).end();
    response
      .writeHead(200, { "content-type": "text/html" })
      .end(links.map((file) => `<a href="${file}">${file}</a>`).join(""));
  }
}
