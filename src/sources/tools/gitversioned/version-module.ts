import { randomUUID } from "node:crypto";
import { hostname } from "node:os";
import { PyDateTime } from "../../../python/datetime.ts";
import { repr } from "../../../python/repr.ts";
import type { PyValue } from "../../../python/values.ts";
import { type Scope, versionAttributes } from "./template.ts";

type Field = readonly [name: string, annotation: string, value: PyValue | undefined];

interface Metadata {
  readonly constant: string;
  readonly type: string;
  readonly fields: readonly Field[];
}

/** A Python module with the names of gitversioned's default output. */
export function versionModule(scope: Scope, dirtyPaths: readonly string[]): string {
  const records = metadataOf(scope, dirtyPaths);
  const exported = [
    ...records.map(({ constant }) => constant),
    ...records.map(({ type }) => type),
    "__version__",
    "version",
  ];
  return [
    '"""The version of this build. The file is generated, so changes to it are lost."""\n',
    "from __future__ import annotations\n",
    "from typing import NamedTuple\n",
    `__all__ = ${repr(exported)}\n`,
    `__version__ = "${scope.spelled}"\nversion = __version__\n`,
    ...records.flatMap(({ constant, type, fields }) => [
      `\nclass ${type}(NamedTuple):\n${fields.map(([name, annotation]) => `    ${name}: ${annotation}\n`).join("")}`,
      `\n${constant} = ${type}(\n${fields.map(([name, , value]) => `    ${name}=${repr(value ?? null)},\n`).join("")})\n`,
    ]),
  ].join("\n");
}

function metadataOf({ version, reference, now }: Scope, dirtyPaths: readonly string[]): Metadata[] {
  const { major, minor, micro, pre, post, dev, local } = versionAttributes(version);
  return [
    {
      constant: "__VERSION_METADATA__",
      type: "VersionMetadata",
      fields: [
        ["major", "int", major],
        ["minor", "int", minor],
        ["patch", "int", micro],
        ["pre", "tuple[str, int] | None", pre],
        ["post", "int | None", post],
        ["dev", "int | None", dev],
        ["local", "str | None", local],
      ],
    },
    {
      constant: "__GIT_METADATA__",
      type: "GitMetadata",
      fields: [
        ["hash", "str", reference.commit_sha],
        ["branch", "str", reference.branch_name],
        ["tag", "str", reference.tag_name],
        ["dirty", "list[str]", [...dirtyPaths]],
        ["commit_count", "int", reference.total_commits],
        ["commit_message", "str", reference.commit_message],
        ["distance_from_head", "int", reference.distance_from_head],
        ["is_head_commit", "bool", reference.is_head_commit],
      ],
    },
    {
      constant: "__BUILD_METADATA__",
      type: "BuildMetadata",
      fields: [
        ["timestamp", "str", new PyDateTime(now, 0).str()],
        ["host", "str", hostname()],
        // No Python takes part.
        ["python_version", "str", ""],
        ["id", "str", randomUUID()],
      ],
    },
  ];
}
