import path from "node:path";
import { ConfigurationError, NeedsPythonError, type Origin } from "../../../errors.ts";
import { parseIni } from "../../../project/ini.ts";
import type { Project } from "../../../project/project.ts";
import { hasFeature } from "../../shared/backends/releases.ts";
import type { SourceContext } from "../../source.ts";
import { refusePlugins } from "../setuptools/plugins.ts";
import { cfgSection } from "../setuptools/setup-cfg.ts";
import { readSetupCall, type SetupCall } from "../setuptools/setup-py.ts";

export interface Settings {
  /** The name that PKG-INFO must have for pbr to believe it. */
  readonly name: string;
  /** `version` in setup.cfg, which to pbr is the release that the project is working towards. */
  readonly target?: { readonly text: string; readonly origin: Origin } | undefined;
  readonly origin: Origin;
}

const OWN_HOOK = "pbr.hooks.setup_hook";

/** Undefined when pbr would leave the version to setuptools. */
export async function readSettings(context: SourceContext): Promise<Settings | undefined> {
  const { project } = context;
  const call = await readSetupCall(context);
  const settings = (call && fromKeyword(project, call)) ?? fromBackend(project, call);
  if (settings) refusePlugins(project, call);
  return settings;
}

function fromKeyword(project: Project, call: SetupCall): Settings | undefined {
  const { value, origin } = call.keyword("pbr") ?? {};
  if (!value) return undefined;
  const target = project.resolve(typeof value === "string" ? value : "setup.cfg");
  if (!project.files.isFile(target, origin) && project.pyproject.exists) return undefined;
  const document = parseIni(project.files.read(target, origin), { lowercaseKeys: true });
  const global = cfgSection(document, "global");
  const hooks = global.string("setup_hooks")?.split("\n") ?? [];
  if (hooks.some((hook) => !["", OWN_HOOK].includes(hook.trim()))) {
    throw new NeedsPythonError("pbr runs this hook, which can change the version.", global.origin("setup_hooks"));
  }
  const metadata = cfgSection(document, "metadata");
  const name = metadata.string("name");
  if (name === undefined) {
    throw new ConfigurationError(
      `pbr needs the project's name in ${path.basename(target)}, so the build fails.`,
      "Set `name` in the [metadata] section.",
      { file: document.file.name },
    );
  }
  const text = metadata.string("version");
  return { name, target: text ? { text, origin: metadata.origin("version") } : undefined, origin: origin ?? {} };
}

function fromBackend(project: Project, call: SetupCall | undefined): Settings | undefined {
  const { buildSystem, isDynamic, name } = project;
  if (!buildSystem.module?.startsWith("pbr") || !isDynamic || name === undefined) return undefined;
  if (!hasFeature(project, "pbr", "pyproject.toml alone")) return undefined;
  const given = call?.keyword("name")?.value;
  return { name: typeof given === "string" ? given : name, origin: buildSystem.table.origin("build-backend") };
}
