import { NeedsPythonError } from "../../../errors.ts";
import type { Project } from "../../../project/project.ts";
import { Table } from "../../../project/table.ts";
import { originAt, type TextFile } from "../../../project/text.ts";
import type { SourceContext } from "../../source.ts";
import { refusePlugins } from "../setuptools/plugins.ts";
import { readCfgSection } from "../setuptools/setup-cfg.ts";
import { readSetupCall, type SetupCall } from "../setuptools/setup-py.ts";
import { type Release, releaseOf } from "./release.ts";
import { type Settings, settingsFromFile, toolTable } from "./settings.ts";

/** Undefined when setuptools-scm would leave the version to setuptools. */
export async function settingsUnderSetuptools(context: SourceContext): Promise<Settings | undefined> {
  const { project } = context;
  const call = await readSetupCall(context);
  const metadata = readCfgSection(project, "metadata");
  const release = releaseOf(project, setupRequires(project, call));
  const keywords = call && keywordTable(call);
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
  refusePlugins(project, call);
  if (call) refuseOwnVariables(call.file);
  return settingsFromFile(context, release, { name: metadata.string("name") ?? nameIn(call, context), keywords });
}

function setupRequires(project: Project, call: SetupCall | undefined): string[] {
  const configured = readCfgSection(project, "options").string("setup_requires")?.split(/[\n;]/) ?? [];
  return [...configured, ...(call?.setupRequires() ?? [])];
}

/** setup.py runs in the tool's process, so a variable that it sets there steers the tool. */
function refuseOwnVariables(file: TextFile): void {
  const code = file.text.replace(/^[ \t]*#.*/gm, (comment) => " ".repeat(comment.length));
  const found = /\b(?:SETUPTOOLS_SCM|VCS_VERSIONING)_(?:PRETEND|OVERRIDES)/.exec(code);
  if (found) throw new NeedsPythonError("setup.py may set a variable of setuptools-scm.", originAt(file, found.index));
}

/** What `use_scm_version` sets; undefined when it is not given. */
function keywordTable(call: SetupCall): Table | undefined {
  const { value = null, origin } = call.keyword("use_scm_version") ?? {};
  if (value === null) return undefined;
  if (value === true) return Table.at(origin ?? {}, {});
  const table = call.table("use_scm_version");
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
