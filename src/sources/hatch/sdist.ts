import { readPkgInfo } from "../../project/core-metadata.ts";
import type { Source } from "../source.ts";

/** In an unpacked sdist, hatchling takes a dynamic version from PKG-INFO and never asks the source. */
export function preferringPkgInfo(source: Source): Source {
  return {
    ...source,
    read(context) {
      const { files, resolve } = context.project;
      const recorded = readPkgInfo(files, resolve("PKG-INFO"));
      return recorded ? { ...recorded, from: "PKG-INFO" } : source.read(context);
    },
  };
}
