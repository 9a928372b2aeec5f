import type { Models } from "../../../../python/evaluator/library/model.ts";
import { configparserMembers } from "./configparser.ts";
import { packagingVersionMembers } from "./packaging.ts";

/** The models that are built on this package's own readers, which the evaluator lies below. */
export const LIBRARIES: Models = {
  configparser: configparserMembers,
  packaging: () => ({}),
  "packaging.version": packagingVersionMembers,
};
