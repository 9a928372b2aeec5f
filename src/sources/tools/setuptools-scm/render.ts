import { withOrigin } from "../../../errors.ts";
import { isTable, type Values } from "../../../project/table.ts";
import type { Edit } from "../../../project/text.ts";
import { PyDateTime } from "../../../python/datetime.ts";
import { strFormat } from "../../../python/format.ts";
import { PyObject, PyTuple, type PyValue } from "../../../python/values.ts";
import type { VersionFile } from "./version-files.ts";

class ScmVersion extends PyObject {
  readonly typeName = "ScmVersion";
  readonly #fields: Values;

  constructor(fields: Values) {
    super();
    this.#fields = fields;
  }

  override attribute(name: string): PyValue | undefined {
    if (!Object.hasOwn(this.#fields, name)) return undefined;
    const value = this.#fields[name];
    return name === "time" ? new PyDateTime(new Date(String(value)), 0) : toPython(value);
  }
}

function toPython(value: unknown): PyValue {
  if (Array.isArray(value)) return new PyTuple(value.map(toPython));
  if (isTable(value)) return new ScmVersion(value);
  if (typeof value === "number") return Number.isInteger(value) ? BigInt(value) : value;
  return typeof value === "string" || typeof value === "boolean" ? value : null;
}

export function renderFile({ path, template, origin }: VersionFile, fields: Values): Edit {
  const keywords = Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, toPython(value)]));
  return { path, bytes: Buffer.from(withOrigin(origin, () => strFormat(template, [], keywords))) };
}
