import type { Answer } from "../../checks/facts.ts";
import { PROJECT_FILES } from "../../project/locate.ts";
import { checkSafeOutput } from "../safe-output.ts";
import type { Session } from "../session.ts";
import type { Inspected, Inspection } from "./inspection.ts";
import { type RepositoryState, withTagFormat } from "./tags.ts";

/** Takes the version from `dist` for a project that only Python can read, and in a job with no checkout. */
export async function takeVersionFromDist(session: Session, { loaded, inspection }: Inspected): Promise<Inspection> {
  const { project, chosen, own } = loaded;
  const { source, repository, published } = inspection;
  const [built] = published?.distributions?.files ?? [];
  if (!built || chosen !== own) return inspection;
  const hasNoCheckout = !repository && !PROJECT_FILES.some((name) => project.files.isFile(project.resolve(name)));
  if (!hasNoCheckout && source.error?.code !== "needs-python") return inspection;

  const origin = { file: built.file };
  const name = inspection.name ?? built.metadataName;
  checkSafeOutput(name ?? "", { ...origin, setting: "name" });
  // `dist-mismatch` holds the other files to this one.
  const reading = { version: built.metadataVersion, name, origin, from: `the metadata in ${built.file}` };
  const answer: Answer = { tool: "dist", rules: source.rules, reading };
  const cause = hasNoCheckout ? "There is no checkout." : source.error?.message;
  const explanation = [
    ...(hasNoCheckout ? [] : inspection.explanation),
    `${cause} So the version is that of the built files.`,
  ];
  const known = { ...inspection, source: answer, build: answer, isFromBuild: true, name, explanation };
  if (!hasNoCheckout) return withTagFormat(loaded, known, repository);
  return withTagFormat(loaded, { ...known, lacksGitFolder: false }, stateOfEvent(session));
}

/** What the event tells of the commit that the files were built from. */
function stateOfEvent({ run }: Session): RepositoryState | undefined {
  const head = run.upstreamCommit ?? run.commit;
  if (head === undefined) return undefined;
  const tags = run.tag === undefined ? [] : [{ name: run.tag, commit: head }];
  return { head, tags, changedFiles: [], untrackedFiles: [], localOnlyTags: new Set() };
}
