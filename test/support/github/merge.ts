import { Repo } from "../repo.ts";

/** Merges a pull request's branch into its base as GitHub's button does, by `squash`, `merge` or `rebase`. */
export function mergePull(bare, pull, method) {
  const { head, base, title, number, body } = pull;
  const clone = new Repo();
  clone.git("clone", "-q", "--template=", "--shared", "--branch", base.ref, bare.root, ".");
  const branch = `origin/${head.ref}`;
  if (method === "merge") {
    clone.git(
      "merge",
      "-q",
      "--no-ff",
      "-m",
      `Merge pull request #${number} from acme/${head.ref}\n\n${title}`,
      branch,
    );
  } else if (method === "rebase") {
    clone.git("cherry-pick", `HEAD..${branch}`);
  } else {
    clone.git("merge", "-q", "--squash", branch);
    clone.git("commit", "-q", "--allow-empty", "-m", `${title} (#${number})\n\n${body}`);
  }
  clone.git("push", "-q", "origin", base.ref);
  const sha = clone.git("rev-parse", branch);
  Object.assign(pull, { state: "closed", merged_at: "2026-01-01T00:00:00Z", head: { ...head, sha } });
  return clone.head;
}
