import { type Models, memberOf } from "../../../../python/evaluator/library/model.ts";
import { pkgResourcesMembers } from "../../../../python/evaluator/library/resources.ts";
import { configparserMembers } from "./configparser.ts";
import { packagingVersionMembers } from "./packaging.ts";

/** The models that are built on this package's own readers, which the evaluator lies below. */
export const LIBRARIES: Models = {
  configparser: configparserMembers,
  packaging: () => ({}),
  "packaging.version": packagingVersionMembers,
  pkg_resources: (machine) => ({
    ...pkgResourcesMembers(machine),
    parse_version: memberOf(machine, "packaging.version", "parse"),
  }),
};
