import path from "node:path";
import { ConfigurationError, quote } from "../../../errors.ts";
import type { Project } from "../../../project/project.ts";
import type { Table } from "../../../project/table.ts";
import type { Edit } from "../../../project/text.ts";
import { codecOf } from "./codec.ts";
import type { Fields } from "./description.ts";
import { fillTemplate } from "./format.ts";

const DEFAULT_TEMPLATES = new Map([
  [".py", '__version__ = "{version}"'],
  [".txt", "{version}"],
  ["", "{version}"],
]);

/** The `basic` method of write. */
export function versionFileEdit(project: Project, params: Table, fields: Fields): Edit {
  const file = params.requiredString("file");
  const template = params.string("template") ?? DEFAULT_TEMPLATES.get(path.extname(file));
  if (template === undefined) {
    throw new ConfigurationError(
      `versioningit has no template for a file like ${quote(file)}.`,
      "Set `template`, or write to a .py or .txt file.",
      params.origin("file"),
    );
  }
  const text = fillTemplate(template, params.origin("template"), fields);
  return { path: project.resolve(file), bytes: codecOf(params).encode(`${text}\n`) };
}
