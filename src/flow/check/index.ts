import { rehearseNextCommit } from "../../vcs/git/rehearsal.ts";
import type { Repositories } from "../../vcs/repositories.ts";
import { askSource } from "../ask-source.ts";
import { findAction, inOrder } from "../plan/actions.ts";
import type { Planned } from "../plan/plan.ts";
import { rehearse } from "../plan/rehearsal.ts";
import { combineVariables } from "../plan/variables.ts";
import type { Session } from "../session.ts";
import { attemptEach, type Parts } from "../stages.ts";
import { gatherFacts, planFacts } from "./facts.ts";
import { judge, type Verdict } from "./verdict.ts";

/** The fourth stage: runs the checks as if the plan had been carried out. Changes nothing. */
export async function check(session: Session, projects: readonly Planned[]): Promise<Parts<Verdict>> {
  const tags = [...new Set(projects.flatMap(({ plan }) => plan.tag ?? []))];
  const pins = findAction(inOrder(projects.flatMap(({ plan }) => plan.actions)), "export-env")?.pins ?? [];
  // One project's variable may reach another's tool.
  const variables = combineVariables(
    session,
    pins.map((pin) => pin.variables),
  );
  return rehearse(session, projects, tags, async (repositories) => {
    const gathered = await attemptEach(projects, async (project) => {
      const { versions, edits } = project.plan;
      return {
        project,
        facts: await gatherFacts(session, project, versions.release, { repositories, edits, variables }),
      };
    });
    return attemptEach(gathered, async ({ project, facts }) => {
      const tagWouldBreak = repositories && (await failureOneCommitLater(session, project, repositories));
      return judge(session, project.loaded.settings, {
        ...facts,
        ...planFacts(session, project, facts, repositories),
        tagWouldBreak,
      });
    });
  });
}

/** Some tools take a tag such as v1.0.dev1 on its own commit, and then fail on every commit after it. */
async function failureOneCommitLater(
  session: Session,
  { loaded, inspection, plan }: Planned,
  repositories: Repositories,
): Promise<string | undefined> {
  const standIn = repositories.git(loaded.project.folder);
  if (!plan.tag || !inspection.source.rules || inspection.isFromBuild || !standIn || standIn === inspection.git)
    return undefined;
  await session.once(`next commit ${standIn.root}`, () => rehearseNextCommit(standIn));
  const { error } = await askSource(session, loaded, loaded.chosen, { repositories, edits: plan.edits });
  return error?.code === "needs-python" ? undefined : error?.message;
}
