import path from "node:path";
import { ConfigurationError, quote, settingError } from "../../errors.ts";
import { Checkout, isInside } from "../../project/checkout.ts";
import { projectFolder } from "../../project/locate.ts";
import { loadProject, type Project } from "../../project/project.ts";
import { suggest } from "../../project/suggest.ts";
import { findProjects } from "../../project/workspace.ts";
import { readSettings, type Settings } from "../../settings/settings.ts";
import { findRoot } from "../../vcs/repositories.ts";
import type { Session } from "../session.ts";
import { attemptEach, type Parts, type ProjectFolder } from "../stages.ts";
import { chooseSources, type SourceChoice } from "./choose-sources.ts";
import { dropLeftoverTags, overlookLeftovers } from "./leftovers.ts";
import { resumeFromReleaseCommit } from "./resume.ts";

/** A project with its settings read and its sources chosen. */
export interface Loaded {
  readonly project: Project;
  readonly settings: Settings;
  /** What gives the `version` output. */
  readonly chosen: SourceChoice;
  /** What a build uses. The same object as `chosen` unless settings override it. */
  readonly own: SourceChoice;
}

/** The folders that `path` and `projects` name. */
export function findFolders(session: Session): ProjectFolder[] {
  const { path: given = ".", projects = [] } = session.options;
  const folder = projectFolder(session.cwd, given);
  refuseEscape(session, path.resolve(session.cwd, given), folder);
  if (projects.length === 0) return [{ folder }];
  const folders = findProjects(loadProject(folder, checkoutAround(session, folder)), projects);
  return folders.map((each) => ({ folder: each }));
}

/** The first stage: tidies the checkout, reads pyproject.toml and the settings, and chooses the source. */
export async function load(session: Session, projects: readonly ProjectFolder[]): Promise<Parts<Loaded>> {
  await dropLeftoverTags(session, projects);
  await resumeFromReleaseCommit(session, projects);
  for (const { folder } of projects) await overlookLeftovers(session, folder);
  return attemptEach(projects, ({ folder }) => loadOne(session, folder));
}

export function loadOne(session: Session, folder: string): Loaded {
  session.repositories.git(folder)?.prefetch("state");
  const project = loadProject(folder, checkoutAround(session, folder), session.options.config);
  const settings = readSettings(project, session.options);
  const known = [...session.registry.checks.keys()];
  for (const key of ["ignore", "block"] as const) {
    const unknown = settings[key].find((id) => !known.includes(id));
    if (unknown === undefined) continue;
    throw settingError(`${quote(unknown)} is not a finding's id.`, suggest(unknown, known), settings.origin(key));
  }
  return { project, settings, ...chooseSources(session, project, settings) };
}

/** Without a repository, as in an unpacked archive, the folder that the run started in stands for it. */
function checkoutAround({ workspace, cwd }: Session, folder: string): Checkout {
  const start = [workspace, cwd].find((each) => each !== undefined && isInside(each, folder));
  return new Checkout(findRoot(folder)?.root ?? start ?? folder);
}

/** The workflow names the path, but the checkout decides where a link on it leads. */
function refuseEscape({ workspace, cwd }: Session, named: string, real: string): void {
  const boundary = findRoot(cwd)?.root ?? workspace;
  if (boundary === undefined || !isInside(boundary, named) || isInside(boundary, real)) return;
  throw new ConfigurationError("The path is a link that leads outside the repository.", "Name a real folder.", {
    setting: "path",
  });
}
