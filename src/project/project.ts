import path from "node:path";
import { type BuildSystem, readBuildSystem } from "./build-system.ts";
import type { Checkout } from "./checkout.ts";
import { Table, type Values } from "./table.ts";
import { parseToml, type TomlDocument } from "./toml.ts";

export interface Project {
  /** Absolute, with links resolved. */
  readonly folder: string;
  readonly files: Checkout;
  /** Undefined when there is no pyproject.toml, or when a program gave the configuration. */
  readonly document: TomlDocument | undefined;
  /** The whole of pyproject.toml; empty when there is none. */
  readonly pyproject: Table;
  readonly buildSystem: BuildSystem;
  /** From `[project]` or `[tool.poetry]`. */
  readonly name: string | undefined;
  /** Whether `project.dynamic` lists the version. */
  readonly isDynamic: boolean;
  /** A path from the project's configuration, made absolute. */
  resolve(...parts: string[]): string;
}

/** `config` stands in for pyproject.toml. */
export function loadProject(folder: string, files: Checkout, config?: Values): Project {
  const file = config ? undefined : files.tryRead(path.join(folder, "pyproject.toml"));
  const document = file && parseToml(file);
  const pyproject = document?.root ?? Table.at({}, config);
  const metadata = pyproject.table("project");
  return {
    folder,
    files,
    document,
    pyproject,
    buildSystem: readBuildSystem(pyproject.table("build-system")),
    name: metadata.string("name") ?? pyproject.table("tool", "poetry").string("name"),
    isDynamic: metadata.strings("dynamic")?.includes("version") ?? false,
    resolve: (...parts) => path.resolve(folder, ...parts),
  };
}
