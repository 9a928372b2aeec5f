import { attempt, NeedsPythonError, PyverError } from "../../../errors.ts";
import { parseRequirements } from "../../../project/build-system.ts";
import type { Project } from "../../../project/project.ts";
import { Table } from "../../../project/table.ts";
import { hasFeature } from "../../shared/backends/releases.ts";
import { computesSetupRequires, isRequired } from "../../shared/backends/requirements.ts";
import type { SourceContext } from "../../source.ts";
import { refusePlugins } from "../setuptools/plugins.ts";
import { readCfgSection } from "../setuptools/setup-cfg.ts";
import { readSetupCall, type SetupCall } from "../setuptools/setup-py.ts";
import { type Release, releaseOf } from "./release.ts";
import { type Settings, settingsFromFile, toolTable } from "./settings.ts";

const KEYWORD = "use_scm_version";

/** Undefined when setuptools-scm would leave the version to setuptools. */
export async function settingsUnderSetuptools(context: SourceContext): Promise<Settings | undefined> {
  const { project } = context;
  const call = await readSetupCall(context);
  const metadata = readCfgSection(project, "metadata");
  if (!isInstalled(project, call)) return undefined;
  const release = releaseUnderSetuptools(project, call);
  const keywords = call && (await keywordTable(call));
  const hasTable = toolTable(project, release).exists;
  const isSimple =
    release >= 9 && project.isDynamic && project.buildSystem.requirement("setuptools-scm")?.extras.includes("simple");
  if (!(keywords || hasTable || isSimple) || yieldsToSetuptools(release, call, metadata)) return undefined;
  if (release < 9 && hasTable && keywords && (release === 7 || keywords.keys().length > 0)) {
    throw new NeedsPythonError(
      "Before release 9, the order of setuptools' plugins decides between use_scm_version and [tool.setuptools_scm].",
      keywords.origin(),
    );
  }
  refusePlugins(project, call, [KEYWORD]);
  return settingsFromFile(context, release, { name: metadata.string("name") ?? nameIn(call, context), keywords });
}

export function releaseUnderSetuptools(project: Project, call: SetupCall | undefined): Release {
  const release = releaseOf(project, setupRequires(project, call));
  if (release < 10 || hasFeature(project, "setuptools", "[project]")) return release;
  throw new NeedsPythonError(
    "The build gets a release of setuptools that is too old for its release of setuptools-scm.",
    project.buildSystem.table.origin("requires"),
  );
}

/** Detection cannot see into a `setup_requires` that the script works out, so that question is settled here. */
function isInstalled(project: Project, call: SetupCall | undefined): boolean {
  if (!call || isRequired(project, "setuptools-scm") || !computesSetupRequires(project)) return true;
  return parseRequirements(call.setupRequires()).some(({ name }) => name === "setuptools-scm");
}

function setupRequires(project: Project, call: SetupCall | undefined): string[] {
  const configured = readCfgSection(project, "options").string("setup_requires")?.split(/[\n;]/) ?? [];
  return [...configured, ...(call?.setupRequires() ?? [])];
}

/** What `use_scm_version` sets; undefined when it is not given. */
async function keywordTable(call: SetupCall): Promise<Table | undefined> {
  const given = await attempt(() => call.keyword(KEYWORD));
  if (given instanceof PyverError && !(given instanceof NeedsPythonError)) throw given;
  if (!(given instanceof PyverError)) {
    const { value = null, origin } = given ?? {};
    if (value === null) return undefined;
    if (value === true) return Table.at(origin ?? {}, {});
  }
  const table = given instanceof PyverError ? (await import("./script.ts")).keywordSettings(call) : call.table(KEYWORD);
  if (table.has("dist_name")) throw table.wrongType("dist_name", "no value, since setup() names the project");
  return table;
}

function yieldsToSetuptools(release: Release, call: SetupCall | undefined, metadata: Table): boolean {
  if (release === 7) return false;
  const declared = metadata.string("version");
  if (release >= 9 && declared && !declared.includes("attr")) return true;
  return call?.has("version") ?? false;
}

/** The name matters only to variables that are set for one project. */
function nameIn(call: SetupCall | undefined, { env }: SourceContext): string | undefined {
  try {
    const name = call?.keyword("name")?.value;
    return typeof name === "string" ? name : undefined;
  } catch (error) {
    const isNeeded = Object.keys(env).some((name) => /^(SETUPTOOLS_SCM|VCS_VERSIONING)_\w*_FOR_/.test(name));
    if (error instanceof NeedsPythonError && !isNeeded) return undefined;
    throw error;
  }
}
