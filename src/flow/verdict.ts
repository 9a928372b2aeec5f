import { runChecks } from "../checks/check.ts";
import type { Facts } from "../checks/facts.ts";
import type { Finding } from "../checks/finding.ts";
import type { Edit } from "../project/text.ts";
import type { Repositories } from "../vcs/repositories.ts";
import { gatherFacts } from "./gather.ts";
import type { Plan } from "./plan.ts";
import type { Pinned } from "./variables.ts";

export interface Assessment {
  readonly facts: Facts;
  readonly findings: readonly Finding[];
  /** Those that `ignore` names. */
  readonly waived: readonly Finding[];
}

/** A plan, checked as if it had been carried out. */
export interface Verdict extends Plan, Pinned, Assessment {
  /** The plan's edits and the generated files. */
  readonly allEdits: readonly Edit[];
}

export async function assess({ session, settings }: Plan, facts: Facts): Promise<Assessment> {
  const all = await runChecks(session.registry.checks, facts);
  const isWaived = ({ id }: Finding): boolean => settings.ignore.includes(id);
  return { facts, findings: all.filter((finding) => !isWaived(finding)), waived: all.filter(isWaived) };
}

/** `repositories` are stand-ins with the planned tags, if there are any. */
export async function judge(plan: Plan & Pinned, repositories: Repositories | undefined): Promise<Verdict> {
  const { write } = plan.session.options;
  const edits = write ? await (await import("./edits.ts")).withGeneratedFiles(plan, repositories) : [];
  const facts = await gatherFacts(plan, plan.target, { repositories, edits, variables: plan.everyVariable });
  return { ...plan, ...(await assess(plan, facts)), allEdits: edits };
}

/** Runs `work` on stand-ins that have the planned tags; with undefined when no tag could change an answer. */
export async function rehearse<T>(plans: readonly Plan[], work: (rehearsal?: Repositories) => Promise<T>): Promise<T> {
  const [first] = plans.filter((plan) => plan.tag && plans.some((each) => each.source.rules ?? each.build.rules));
  const git = first?.git;
  if (!first || !git) return work();
  const existing = new Set((await git.tags()).map((tag) => tag.name));
  const planned = plans.flatMap((plan) =>
    plan.git === git && plan.tag && !existing.has(plan.tag.name) ? plan.tag : [],
  );
  const tags = new Map(planned.map(({ name, message }) => [name, { name, annotated: message !== undefined }]));
  const others = plans.filter((plan) => plan.git !== git);
  if (tags.size === 0) return rehearse(others, work);
  const { withRehearsedTags } = await import("../vcs/git/rehearsal.ts");
  return withRehearsedTags(git, [...tags.values()], (standIn) =>
    rehearse(others, (rest) => work((rest ?? first.session.repositories).replacing(standIn))),
  );
}

export function hasError({ findings }: Assessment): boolean {
  return findings.some((finding) => finding.level === "error");
}

/** Whether a tag is planned, and nothing but its absence keeps the version from being published. */
export function isReadyToTag({ tag, findings, facts }: Verdict): boolean {
  const isBlocked = findings.some(({ id, level }) => level !== "warning" && id !== "untagged");
  return tag !== undefined && !isBlocked && facts.tagWouldBuild === undefined;
}
