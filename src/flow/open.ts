import path from "node:path";
import { ConfigurationError, quote, settingError } from "../errors.ts";
import { Checkout, isInside } from "../project/checkout.ts";
import { projectFolder } from "../project/locate.ts";
import { loadProject, type Project } from "../project/project.ts";
import { suggest } from "../project/suggest.ts";
import { readSettings, type Settings } from "../settings/settings.ts";
import { findRoot } from "../vcs/repositories.ts";
import { type Choices, chooseSources } from "./choose.ts";
import type { Session } from "./session.ts";

export interface Place {
  readonly session: Session;
  readonly folder: string;
}

/** A project with its settings read and its sources chosen. */
export interface Job extends Place, Choices {
  readonly project: Project;
  readonly settings: Settings;
}

/** The folders that `path` and `projects` name. */
export async function findPlaces(session: Session): Promise<Place[]> {
  const { path: given = ".", projects = [] } = session.options;
  const folder = projectFolder(session.cwd, given);
  refuseEscape(session, path.resolve(session.cwd, given), folder);
  if (projects.length === 0) return [{ session, folder }];
  const { findProjects } = await import("../project/workspace.ts");
  const folders = findProjects(loadProject(folder, checkoutAround(session, folder)), projects);
  return folders.map((each) => ({ session, folder: each }));
}

export function openJob({ session, folder }: Place): Job {
  session.repositories.git(folder)?.prefetch("state");
  const project = loadProject(folder, checkoutAround(session, folder), session.options.config);
  const settings = readSettings(project, session.options);
  const known = [...session.registry.checks.keys()];
  const unknown = settings.ignore.find((id) => !known.includes(id));
  if (unknown !== undefined) {
    throw settingError(`${quote(unknown)} is not a finding's id.`, suggest(unknown, known), settings.origin("ignore"));
  }
  return { session, folder, project, settings, ...chooseSources(session, project, settings) };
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
