import { expect, test } from "vitest";
import { checkout } from "../support/checkout.ts";
import { startGitHub, tagsOf } from "../support/github.ts";
import { buildable, dunamaiProject, staticProject } from "../support/projects.ts";
import { Repo } from "../support/repo.ts";

const RELEASES = [
  { name: "a static version", files: buildable(staticProject("1.1.0")), inputs: {} },
  { name: "an increment", files: buildable(dunamaiProject()), inputs: { increment: "minor" } },
];

// Left to chance, one run would usually be done before the other began. Each is held at a call until both are there.
const MEETINGS = [
  { at: "get-ref" },
  { at: "create-tag" },
  { at: "create-ref" },
  { at: "create-ref", lightweight: true },
  { at: "create-ref", fault: { drop: true, takesEffect: true } },
];

const PAIRS = RELEASES.flatMap((release) =>
  ["one commit", "two commits"].flatMap((commits) =>
    MEETINGS.map((meeting) => [release.name, commits, meeting, release]),
  ),
);

function barrierForTwo() {
  const { promise, resolve } = Promise.withResolvers();
  let arrived = 0;
  return () => {
    if (++arrived === 2) resolve();
    return promise;
  };
}

test.each(PAIRS)("two runs release %s from %s, meeting %j", async (_name, commits, meeting, { files, inputs }) => {
  const repo = Repo.with(files).tag("v1.0.0").commit();
  const shas = [repo.head, commits === "one commit" ? repo.head : repo.commit().head];
  const github = await startGitHub(repo);
  const jobs = [await checkout(github, { sha: shas[0] }), await checkout(github, { sha: shas[1] })];
  github.inject(meeting.at, { before: barrierForTwo(), times: 2, ...meeting.fault });

  const given = { "create-tag": true, "tag-message": meeting.lightweight ? "none" : "", ...inputs };
  const results = await Promise.all(jobs.map((job) => job.action(given)));

  const { "v1.0.0": _, ...made } = github.tags();
  expect(Object.keys(made)).toEqual(["v1.1.0"]);
  const winner = made["v1.1.0"];
  expect(shas).toContain(winner);
  for (const [index, { status, outputs, findings }] of results.entries()) {
    const won = shas[index] === winner;
    expect(outputs.publishable).toBe(String(won));
    expect(tagsOf(jobs[index])["v1.1.0"]).toBe(won ? winner : undefined);
    expect(status).toBe(won || !inputs.increment ? 0 : 1);
    if (!won) expect(findings).toContain(inputs.increment ? "tag-conflict" : "tagged-elsewhere");
  }
  // When both replies are lost, two runs on one commit cannot tell whose identical tag it is.
  const creators = results.filter(({ outputs }) => outputs["tag-created"] === "true").length;
  expect(meeting.fault && commits === "one commit" ? [1, 2] : [1]).toContain(creators);
});
