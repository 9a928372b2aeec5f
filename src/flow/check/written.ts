import type { Copy, WrittenFacts } from "../../checks/other-file-facts.ts";
import { attempt, type Origin, PyverError, unlessFailed } from "../../errors.ts";
import { isPythonFile, mainModule } from "../../project/package-modules.ts";
import type { Project } from "../../project/project.ts";
import { sdistHoldsOnlyCommits } from "../../release/follow/committed-sdist.ts";
import { staleInModule } from "../../release/follow/module-copies.ts";
import { carriersOf } from "../carriers.ts";
import { commitsVersion } from "../plan/intent.ts";
import type { Planned } from "../plan/plan.ts";
import type { Session } from "../session.ts";

/** What the plan's edits leave stale or broken. `project` has them. */
export async function readWritten(
  session: Session,
  planned: Planned,
  project: Project,
  version: string,
): Promise<WrittenFacts & { staleInModules: Copy[] }> {
  const { inspection, plan } = planned;
  const edited = plan.edits.map(({ path }) => path);
  const carriers = carriersOf(planned).filter((file) => edited.includes(file));
  const main = unlessFailed(() => mainModule(project, inspection.name));
  const modules = [...new Set([...carriers.filter(isPythonFile), ...(main ? [main] : [])])];
  const isCommitted = commitsVersion(session);
  return {
    staleInModules: modules
      .filter((module) => edited.includes(module))
      .flatMap((module) => staleInModule(project.files.read(module), inspection.name, version)),
    // Once the files are written, the old ones can no longer be read.
    brokenImports: await session.once(`imports ${project.folder} ${version}`, () =>
      brokenImports(session, planned, project, version, modules),
    ),
    missingFromSdist:
      !isCommitted && inspection.git && sdistHoldsOnlyCommits(project)
        ? carriers.map((file) => project.files.nameOf(file))
        : [],
  };
}

async function brokenImports(
  { projectEnv: env }: Session,
  { loaded, inspection: { name, build } }: Planned,
  project: Project,
  version: string,
  modules: readonly string[],
): Promise<Origin[]> {
  const old = build.reading?.version;
  const shapeOf = (text: string): string => text.replace(/\d+/g, "0");
  if (old === undefined || modules.length === 0 || shapeOf(old) === shapeOf(version)) return [];
  const { brokenImport } = await import("../../release/follow/broken-import.ts");
  const before = { project: loaded.project, env, name, version: old };
  const found = new Map<string, Origin>();
  for (const module of modules) {
    const origin = await attempt(() => brokenImport(module, before, { project, env, name, version }));
    if (origin && !(origin instanceof PyverError)) found.set(JSON.stringify(origin), origin);
  }
  return [...found.values()];
}
