import { findAction, inOrder } from "../plan/actions.ts";
import type { Planned } from "../plan/plan.ts";
import { rehearse } from "../plan/rehearsal.ts";
import { combineVariables } from "../plan/variables.ts";
import type { Session } from "../session.ts";
import { attemptEach, type Parts } from "../stages.ts";
import { gatherFacts } from "./facts.ts";
import { judge, type Verdict } from "./verdict.ts";

/** The fourth stage: runs the checks as if the plan had been carried out. Changes nothing. */
export async function check(session: Session, projects: readonly Planned[]): Promise<Parts<Verdict>> {
  const actions = inOrder(projects.flatMap(({ plan }) => plan.actions));
  const tags = actions.filter((action) => action.kind === "tag");
  // One project's variable may reach another's tool.
  const variables = combineVariables(
    session,
    findAction(actions, "export-env")?.pins.map((pin) => pin.variables) ?? [],
  );
  return rehearse(session, projects, tags, (repositories) =>
    attemptEach(projects, async (project) => {
      const { versions, edits } = project.plan;
      const facts = await gatherFacts(session, project, versions.release, { repositories, edits, variables });
      return judge(session, project.loaded.settings, facts);
    }),
  );
}
