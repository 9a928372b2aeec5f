import { foldersUpFrom } from "../project/manifests/folders.ts";
import { loadProject, type Project } from "../project/project.ts";
import { isWorkspaceRoot, Siblings, workspaceFolders } from "../project/siblings.ts";
import { unlessFailed } from "../project/unless-failed.ts";
import { findFolders } from "./load/index.ts";
import type { Session } from "./session.ts";

/** The folders of the run's projects. */
export function foldersOfRun(session: Session): Promise<ReadonlySet<string>> {
  return session.once("folders", async () => new Set(findFolders(session).map(({ folder }) => folder)));
}

/** The project, the members of its workspace and the run's other projects, as the run found them. */
export async function siblingsOf(session: Session, project: Project): Promise<Siblings> {
  const { files } = project;
  const workspace = await workspaceAround(session, project);
  if (!workspace && !session.options.projects?.length) return new Siblings([project]);
  return session.once(`siblings ${files.root} ${workspace?.[0]}`, async () =>
    Siblings.load(files, [...(workspace ?? []), ...(await foldersOfRun(session))]),
  );
}

/** The folders of the nearest workspace, root first, if the project is one of them. */
async function workspaceAround(session: Session, project: Project): Promise<readonly string[] | undefined> {
  for (const folder of foldersUpFrom(project.files, project.folder)) {
    const members = await session.once(`workspace ${folder}`, async () => {
      const root = folder === project.folder ? project : unlessFailed(() => loadProject(folder, project.files));
      return root && isWorkspaceRoot(root) ? workspaceFolders(root) : undefined;
    });
    if (members) return members.includes(project.folder) ? members : undefined;
  }
  return undefined;
}
