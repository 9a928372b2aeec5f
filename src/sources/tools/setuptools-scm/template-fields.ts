import { isTable, type Values } from "../../../project/table.ts";
import { tryParseVersion } from "../../../version/pep440.ts";
import type { Reading } from "../../source.ts";
import { isExact, type Position, shortNode } from "./history.ts";
import type { Release } from "./release.ts";

/** What a version file's template can use, under the tool's names. Without a position only the version is known. */
export function templateFields(version: string, position: Position | undefined, release: Release): Values {
  const scm_version = position && {
    tag: position.base,
    distance: position.distance,
    dirty: position.dirty,
    exact: isExact(position),
    node: position.node ?? null,
    short_node: shortNode(position, release) ?? null,
    branch: position.branch ?? null,
    node_date: position.nodeDate?.toISOString().slice(0, 10) ?? null,
    time: position.time.toISOString(),
    preformatted: position.preformatted,
  };
  return { version, version_tuple: versionTuple(version, release), scm_version: scm_version ?? { short_node: null } };
}

/** A reading's fields; for a version that is newer than them, what they will be once it is tagged. */
export function currentFields({ version, templateFields: fields }: Reading, release: Release): Values {
  if (fields?.version === version) return fields;
  const known = isTable(fields?.scm_version) ? fields.scm_version : { short_node: null };
  const scm_version = { ...known, tag: version, distance: 0, dirty: false, exact: true };
  return { ...fields, ...templateFields(version, undefined, release), scm_version };
}

function versionTuple(text: string, release: Release): (number | string)[] {
  const version = tryParseVersion(text);
  if (!version) return [text];
  const { epoch, pre, post, dev, local } = version;
  const isFull = release >= 8;
  return [
    ...(isFull && epoch > 0n ? [`${epoch}!`] : []),
    ...version.release.map(Number),
    ...(isFull && pre ? [`${pre.phase}${pre.number}`] : []),
    ...(isFull && post !== undefined ? [`post${post}`] : []),
    ...(dev === undefined ? [] : [`dev${dev}`]),
    ...(local === undefined ? [] : [local]),
  ];
}
