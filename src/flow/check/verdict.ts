import { runChecks } from "../../checks/check.ts";
import type { Facts } from "../../checks/facts.ts";
import type { Finding } from "../../checks/finding.ts";
import type { Settings } from "../../settings/settings.ts";
import type { Planned } from "../plan/plan.ts";
import type { Session } from "../session.ts";

/** The findings about a project, and the facts that they come from. */
export interface Verdict {
  readonly facts: Facts;
  readonly findings: readonly Finding[];
  /** Those that `ignore` names. */
  readonly waived: readonly Finding[];
}

/** A project after the fourth stage. */
export type Checked = Planned & { readonly verdict: Verdict };

export async function judge(session: Session, settings: Settings, facts: Facts): Promise<Verdict> {
  const all = await runChecks(session.registry.checks, facts, settings.block);
  const isWaived = ({ id }: Finding): boolean => settings.ignore.includes(id);
  const standing = all.filter((finding) => !isWaived(finding));
  // A member that a blocker holds back had no need to be built, so its missing files must not stop the others.
  const isExcused =
    facts.distributions?.files.length === 0 &&
    standing.some(({ id, level }) => level === "blocker" && id !== "untagged");
  return {
    facts,
    findings: standing.filter(({ id }) => !(isExcused && id === "dist-mismatch")),
    waived: all.filter(isWaived),
  };
}

export function hasError({ findings }: Verdict): boolean {
  return findings.some((finding) => finding.level === "error");
}
