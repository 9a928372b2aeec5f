import path from "node:path";
import { type Origin, type Problem, quote } from "../../errors.ts";
import type { Project } from "../project.ts";
import type { Table } from "../table.ts";
import { parseToml } from "../toml.ts";

const MARKER = /^(?:\.\.|<!--) towncrier release notes start/m;

/** Set when towncrier writes this file, by its settings or by the marker that it writes below. */
export function leftToTowncrier(project: Project, changelog: string, origin?: Origin): Problem | undefined {
  const { files } = project;
  const isNamedIn = (folder: string): boolean => {
    const settings = settingsIn(project, folder);
    const name = settings?.string("filename") ?? "NEWS.rst";
    // A workspace's members share the settings at its root, and each has its own file.
    return settings !== undefined && [folder, project.folder].some((base) => path.resolve(base, name) === changelog);
  };
  if (!MARKER.test(files.tryRead(changelog, origin)?.text ?? "") && ![project.folder, files.root].some(isNamedIn)) {
    return undefined;
  }
  return {
    message: `towncrier writes ${quote(files.nameOf(changelog))}, so pyver adds no section to it.`,
    remedy: "Run `towncrier build --version VERSION` before the release. Its section is then used as the notes.",
    file: files.nameOf(changelog),
  };
}

function settingsIn({ files, folder: own, pyproject }: Project, folder: string): Table | undefined {
  const read = (name: string): Table | undefined => {
    const file = files.tryRead(path.join(folder, name));
    return file?.text.includes("towncrier") ? parseToml(file).root : undefined;
  };
  const homes = [read("towncrier.toml"), folder === own ? pyproject : read("pyproject.toml")];
  return homes.map((root) => root?.table("tool", "towncrier")).find((table) => table?.exists);
}
