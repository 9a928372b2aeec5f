import { existsSync } from "node:fs";
import path from "node:path";
import type { IndexListing, Published } from "../../checks/upload-facts.ts";
import { ConfigurationError } from "../../errors.ts";
import { normalizeName } from "../../project/build-system.ts";
import { Checkout, isInside } from "../../project/checkout.ts";
import type { Project } from "../../project/project.ts";
import { declaredFields } from "../../release/distributions/declared.ts";
import { isPrivateClassifier } from "../../release/distributions/metadata.ts";
import { redactUrl } from "../../release/package-index/url.ts";
import type { Session } from "../session.ts";
import { findMissingContent } from "./missing-content.ts";

/** Reads `dist` and the project's metadata, and asks the index. Without a `name`, the built files give it. */
export async function readPublished(session: Session, project: Project, name: string | undefined): Promise<Published> {
  const distributions = await readDist(session, project, name);
  const built = distributions?.files ?? [];
  const declared = declaredFields(project);
  return {
    distributions,
    declared,
    isPrivate: [declared, ...built.map(({ fields }) => fields)].some((fields) => fields.some(isPrivateClassifier)),
    missingContent: await findMissingContent(project, built),
    index: await askIndex(session, name ?? built[0]?.metadataName),
  };
}

/** The wheels and sdists in `dist`, which is looked for in the project's folder and then where the run started. */
async function readDist(
  session: Session,
  project: Project,
  name: string | undefined,
): Promise<Published["distributions"]> {
  const { dist, projects = [] } = session.options;
  if (!dist) return undefined;
  const folder = existsSync(project.resolve(dist)) ? project.resolve(dist) : path.resolve(session.cwd, dist);
  // Downloaded artifacts may lie beside a checkout that has a folder of its own.
  const { workspace } = session;
  const files = workspace && isInside(workspace, project.files.root) ? new Checkout(workspace) : project.files;
  const all = await session.once(`dist ${folder}`, async () => {
    const { findDistributions, readDistributions } = await import("../../release/distributions/index.ts");
    // Among several projects, one that is not being released need not have been built.
    return (projects.length > 0 ? findDistributions : readDistributions)(files, folder, { setting: "dist" });
  });
  const isOurs = (theirs = ""): boolean => projects.length === 0 || normalizeName(theirs) === normalizeName(name ?? "");
  return { folder: files.nameOf(folder), files: all.filter((each) => isOurs(each.metadataName ?? each.name)) };
}

async function askIndex(session: Session, name: string | undefined): Promise<IndexListing | undefined> {
  const { indexUrl } = session.options;
  if (!indexUrl) return undefined;
  if (name === undefined) {
    throw new ConfigurationError(
      "An index cannot be asked about a project without a name.",
      "Set `name` in [project].",
      {
        setting: "index-url",
      },
    );
  }
  const { listProject } = await import("../../release/package-index/index.ts");
  return { url: redactUrl(indexUrl), ...(await listProject({ indexUrl, name }, session.env, session.access.mask)) };
}
