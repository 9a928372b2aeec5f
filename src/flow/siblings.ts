import { unlessFailed } from "../errors.ts";
import { foldersUpFrom } from "../project/manifests/folders.ts";
import { loadProject, type Project } from "../project/project.ts";
import { isWorkspaceRoot, Siblings, workspaceFolders } from "../project/siblings.ts";
import { findFolders } from "./load/index.ts";
import type { Session } from "./session.ts";

/** The folders of the run's projects. */
export function foldersOfRun(session: Session): Promise<ReadonlySet<string>> {
  return session.once("folders", async () => new Set(findFolders(session).map(({ folder }) => folder)));
}

/** The project, the members of its workspace and the run's other projects. Each is read once, before any write. */
export async function siblingsOf(session: Session, project: Project): Promise<Siblings> {
  const { files } = project;
  const workspace = await workspaceAround(session, project);
  return session.once(`siblings ${files.root} ${workspace?.[0]}`, async () => {
    // Finding the run's folders again takes time, and only a glob can add to the workspace's.
    const hasGlobs = session.options.projects?.some((entry) => entry !== "workspace");
    return new Siblings(files, [...(workspace ?? [project.folder]), ...(hasGlobs ? await foldersOfRun(session) : [])]);
  });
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
