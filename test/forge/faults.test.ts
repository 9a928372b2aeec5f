// Every call of a release meets every kind of fault. The run then finishes, or fails clearly and a re-run finishes.
import { expect, test, vi } from "vitest";
import { wheelOf } from "../support/archives.ts";
import { checkout } from "../support/checkout.ts";
import { startGitHub } from "../support/github.ts";
import { runInJob } from "../support/in-process.ts";
import { staticProject } from "../support/projects.ts";
import { Repo } from "../support/repo.ts";

vi.mock("node:timers/promises", () => ({ setTimeout: async () => {} }));

const PASSING = {
  "a lost reply": { drop: true, takesEffect: true },
  "a rate limit": { status: 403, message: "Secondary rate limit", headers: { "retry-after": "1" } },
};
const LASTING = {
  403: { status: 403, message: "Resource not accessible by integration", times: Infinity },
  422: { status: 422, message: "Validation Failed", times: Infinity },
};

const COMMIT = ["create-blob", "create-tree", "create-commit"];
const FLOWS = [
  {
    options: { createCommit: true, createTag: true, createRelease: true, dist: "dist" },
    calls: [
      ...COMMIT,
      "update-ref",
      "create-ref",
      "get-release-by-tag",
      "create-release",
      "upload-release-asset",
      "update-release",
    ],
    check(github, started) {
      expect([github.origin.git("rev-parse", "main~"), github.tags()["v1.1.0"]]).toEqual([started, github.origin.head]);
      expect(github.releases).toMatchObject([{ tag_name: "v1.1.0", draft: false, assets: [{ state: "uploaded" }] }]);
    },
  },
  {
    options: { createPullRequest: true },
    calls: ["pulls/list", "create-ref", "pulls/create"],
    check(github, started) {
      expect([github.pulls.length, github.origin.git("rev-parse", "pyver/release/main~")]).toEqual([1, started]);
    },
  },
];

const ROWS = FLOWS.flatMap((flow) =>
  flow.calls.flatMap((call) =>
    Object.keys({ ...PASSING, ...LASTING }).map((fault) => [Object.keys(flow.options)[0], fault, call, flow]),
  ),
);

test.each(ROWS)("%s meets %s at %s", async (_name, fault, call, { options, check }) => {
  const repo = Repo.with({ "pyproject.toml": staticProject("1.0.0") })
    .tag("v1.0.0")
    .commit();
  const github = await startGitHub(repo);
  const run = async () => {
    const job = await checkout(github, { sha: repo.head });
    return runInJob(job.write({ "dist/demo-1.1.0-py3-none-any.whl": wheelOf("1.1.0") }), {
      increment: "minor",
      ...options,
    });
  };
  github.inject(call, PASSING[fault] ?? LASTING[fault]);
  const { failed, findings } = await run();
  expect(failed).toBe(fault in LASTING);
  if (failed) {
    expect(findings).toMatchObject([
      { id: "remote", message: expect.stringMatching(`^GitHub answered ${fault} .* when asked to`) },
    ]);
    github.clearFaults();
    expect((await run()).failed).toBe(false);
  }
  check(github, repo.head);
});

test("a re-run that cannot fetch its branch reports that for each project", async () => {
  const repo = Repo.with({ "pyproject.toml": staticProject("1.0.0") })
    .tag("v1.0.0")
    .commit();
  const github = await startGitHub(repo);
  const job = await checkout(github);
  github.commit("Later");
  // The first two requests list origin's refs.
  github.inject("git", { status: 403, skip: 2, times: Infinity });
  const { findings } = await runInJob(job, { increment: "minor", createCommit: true });
  expect(findings).toMatchObject([{ id: "remote", message: expect.stringContaining("could not be fetched") }]);
});
