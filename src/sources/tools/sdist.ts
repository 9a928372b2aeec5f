import { NotSdistError } from "../../errors.ts";
import { readPkgInfo } from "../../project/core-metadata.ts";
import type { Source } from "../source.ts";

/** In an unpacked sdist, hatchling takes the version from PKG-INFO and never asks its version source. */
export const sdist: Source = {
  read({ project }) {
    const recorded = readPkgInfo(project.files, project.resolve("PKG-INFO"));
    if (!recorded) throw new NotSdistError("There is no PKG-INFO.", "Run this on an unpacked sdist.");
    return { ...recorded, from: "the sdist's PKG-INFO" };
  },
};
