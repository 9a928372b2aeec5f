import { NeedsPythonError, type Origin } from "../../../errors.ts";
import type { Project } from "../../../project/project.ts";
import type { TextFile } from "../../../project/text.ts";
import { indexOfCommandOverride, placeIn } from "../../shared/build/evidence.ts";
import type { SourceContext } from "../../source.ts";
import { cfgList, readCfgSection } from "./setup-cfg.ts";

/** The classes that `cmdclass` names in pyproject.toml or setup.cfg are judged by the modules that they are in. */
export function checkConfiguredCommands({ project, assume }: SourceContext): void {
  for (const [dotted, { file, line }] of configuredClasses(project)) {
    const place = placeIn(moduleFiles(project, dotted), indexOfCommandOverride);
    if (place) throw new NeedsPythonError("This code of a command class may change the version.", place);
    assume({ message: `The command class \`${dotted}\` is taken to leave the version alone.`, file, line });
  }
}

function configuredClasses(project: Project): [string, Origin][] {
  const table = project.pyproject.table("tool", "setuptools", "cmdclass");
  const options = readCfgSection(project, "options");
  return [
    ...table.keys().map((key): [string, Origin] => [table.requiredString(key), table.origin(key)]),
    ...cfgList(options.string("cmdclass")).map((line): [string, Origin] => [
      line.replace(/.*=/, "").trim(),
      options.origin("cmdclass"),
    ]),
  ];
}

function moduleFiles(project: Project, dotted: string): TextFile[] {
  const parts = dotted.split(".").slice(0, -1);
  const mapped = project.pyproject.table("tool", "setuptools", "package-dir").string("") ?? "src";
  return [".", mapped]
    .map((folder) => project.resolve(folder, ...parts))
    .flatMap((stem) => [`${stem}.py`, project.resolve(stem, "__init__.py")])
    .flatMap((file) => (parts.length > 0 ? (project.files.tryRead(file) ?? []) : []));
}
