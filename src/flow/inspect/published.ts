import { existsSync } from "node:fs";
import path from "node:path";
import type { Facts } from "../../checks/facts.ts";
import { ConfigurationError } from "../../errors.ts";
import { normalizeName } from "../../project/build-system.ts";
import { Checkout, isInside } from "../../project/checkout.ts";
import { redactUrl } from "../../release/package-index/url.ts";
import type { ProjectVersion } from "../plan/project-version.ts";
import type { Session } from "../session.ts";
import type { Inspected } from "./inspection.ts";

/** The wheels and sdists in `dist`, which is looked for in the project's folder and then where the run started. */
export async function readDist(
  session: Session,
  { loaded: { project }, inspection: { name } }: Inspected,
): Promise<Facts["distributions"]> {
  const { dist, projects = [] } = session.options;
  if (!dist) return undefined;
  const folder = existsSync(project.resolve(dist)) ? project.resolve(dist) : path.resolve(session.cwd, dist);
  // Downloaded artifacts may lie beside a checkout that has a folder of its own.
  const { workspace } = session;
  const files = workspace && isInside(workspace, project.files.root) ? new Checkout(workspace) : project.files;
  const all = await session.once(`dist ${folder}`, async () => {
    const { readDistributions } = await import("../../release/distributions/index.ts");
    return readDistributions(files, folder, { setting: "dist" });
  });
  const isOurs = (theirs = ""): boolean => projects.length === 0 || normalizeName(theirs) === normalizeName(name ?? "");
  return { folder: files.nameOf(folder), files: all.filter((each) => isOurs(each.metadataName ?? each.name)) };
}

export async function askIndex(
  session: Session,
  name: string | undefined,
  { parsed, text: version }: ProjectVersion,
): Promise<Facts["index"]> {
  const { indexUrl } = session.options;
  if (!indexUrl) return undefined;
  if (name === undefined || !parsed) {
    throw new ConfigurationError(
      `An index cannot be asked about a project without ${parsed ? "a name" : "a PEP 440 version"}.`,
      parsed ? "Set `name` in [project]." : "Remove `index-url`, `format` or `style`.",
      { setting: "index-url" },
    );
  }
  return session.once(`index ${name} ${version}`, async () => {
    const { isPublished } = await import("../../release/package-index/index.ts");
    const found = await isPublished({ indexUrl, name, version }, session.env, session.access.mask);
    return { url: redactUrl(indexUrl), ...found };
  });
}
