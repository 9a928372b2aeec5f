export const VERDICTS = ["equal", "both refused", "we refused", "REFUSED", "CRASHED", "WRONG"] as const;

export type Verdict = (typeof VERDICTS)[number];

export function isFailure(verdict: Verdict): boolean {
  return verdict === "REFUSED" || verdict === "CRASHED" || verdict === "WRONG";
}

const STACK_FRAME = /(\n|%0A) +at [^\n]+:\d+:\d+/;

/** Compares a run of the action with the backend's reply. `REFUSED` is a refusal that the case did not allow. */
export function judge(ours, theirs, mayRefuse): Verdict {
  const isClearError = ours.status === 1 && /^::error/m.test(ours.log);
  if (STACK_FRAME.test(ours.log) || !(ours.status === 0 || isClearError)) return "CRASHED";
  const { version, blockers = "" } = ours.outputs;
  const refused = ours.status !== 0 || blockers.split(",").includes("build-will-fail");
  if (theirs.version === undefined) return refused ? "both refused" : "WRONG";
  if (!refused) return version === theirs.version ? "equal" : "WRONG";
  // Outputs are written even when a finding fails the step, and a later step may use them.
  if (version && version !== theirs.version) return "WRONG";
  return mayRefuse ? "we refused" : "REFUSED";
}
