import { compare } from "../../../../python/comparison.ts";
import { attributeFrom, native } from "../../../../python/evaluator/calls.ts";
import { exceptionClass } from "../../../../python/evaluator/library/exceptions.ts";
import type { Members } from "../../../../python/evaluator/library/model.ts";
import type { Machine } from "../../../../python/evaluator/machine.ts";
import { asString, known, Native, Tuple, unsupported, type Value } from "../../../../python/evaluator/values.ts";
import {
  baseVersion,
  compareVersions,
  formatVersion,
  isPrerelease,
  publicVersion,
  tryParseVersion,
  type Version,
} from "../../../../version/pep440.ts";

const VERSIONS = new WeakMap<Native, Version>();

/** `packaging.version` */
export function packagingVersionMembers(machine: Machine): Members {
  const create = native("Version", "version", (text) =>
    versionObject(
      tryParseVersion(asString(text)) ?? machine.fail("packaging.InvalidVersion", "a version that is not valid"),
      type,
    ),
  );
  const type: Native = new Native("Version class", {
    ...create.behaviour,
    hasInstance: (value) => VERSIONS.has(value as Native),
  });
  return {
    Version: type,
    // Before packaging 22 it took any text.
    parse: native("parse", "version", (text) =>
      versionObject(tryParseVersion(asString(text)) ?? unsupported("a version that is not valid"), type),
    ),
    InvalidVersion: exceptionClass("packaging.InvalidVersion"),
  };
}

function versionObject(version: Version, type: Value): Native {
  const { epoch, release, pre, post, dev, local } = version;
  const object = new Native("Version object", {
    type,
    str: () => formatVersion(version),
    repr: () => `<Version('${formatVersion(version)}')>`,
    compare(operator, other) {
      const theirs = VERSIONS.get(known(other) as Native);
      return theirs && compare(operator as Parameters<typeof compare>[0], compareVersions(version, theirs), 0);
    },
    attribute: attributeFrom({
      epoch: () => epoch,
      release: () => new Tuple(release),
      major: () => release[0] ?? 0n,
      minor: () => release[1] ?? 0n,
      micro: () => release[2] ?? 0n,
      pre: () => (pre ? new Tuple([pre.phase, pre.number]) : null),
      post: () => post ?? null,
      dev: () => dev ?? null,
      local: () => local ?? null,
      public: () => publicVersion(version),
      base_version: () => baseVersion(version),
      is_prerelease: () => isPrerelease(version),
      is_postrelease: () => post !== undefined,
      is_devrelease: () => dev !== undefined,
    }),
  });
  VERSIONS.set(object, version);
  return object;
}
