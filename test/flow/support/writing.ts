/** What test/support/writing.ts gives, worked out from the plan without writing. Mutation testing uses it for speed. */
import { approvedActions } from "../../../src/flow/check/gate.ts";
import { findAction } from "../../../src/flow/plan/actions.ts";
import { changedEdits } from "../../../src/release/write.ts";

import { sharedRepo } from "./shared-repo.ts";
import { throughStages } from "./stages.ts";

export * from "../../support/writing.ts";

const OURS = ["stale-version", "stale-pin", "import-will-fail", "uncommitted-version"];

export async function written(files, given = {}, prepare = undefined) {
  const repo = sharedRepo(files, prepare);
  const options = { write: true, increment: "minor", ...given };
  const { session, projects, failures } = await throughStages(repo, options, { server: false }, true);
  const write = findAction(approvedActions(session, projects, failures), "write-files");
  const texts = (edits) =>
    Object.fromEntries(
      (write ? changedEdits(write.files, edits).sort((a, b) => (a.path < b.path ? -1 : 1)) : []).map(
        ({ path, bytes }) => [write.files.nameOf(path), Buffer.from(bytes).toString()],
      ),
    );
  const reports = [
    ...projects.map(({ plan, verdict }) => ({ ...verdict, effects: { written: Object.keys(texts(plan.edits)) } })),
    ...failures.map(({ error }) => ({
      findings: [{ ...error, message: error.message, id: error.code, level: "error" }],
    })),
  ];
  const changed = options.dryRun ? {} : texts(write?.edits);
  const findings = reports
    .flatMap(({ findings }) => findings)
    .filter(({ id, level }) => level === "error" || OURS.includes(id));
  return {
    repo: { read: (name) => changed[name] ?? repo.read(name) },
    reports,
    changed,
    findings: findings.map(({ id, file, line }) => `${id} ${[file, line].filter(Boolean).join(":")}`),
    said: findings.map(({ message, remedy }) => `${message} ${remedy}`).join("\n"),
  };
}
