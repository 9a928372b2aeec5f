import {
  readPkgInfo
} from "./project-core-metadata.js";
import "./project-text.js";
import {
  NotSdistError
} from "./errors.js";

// src/sources/sdist.ts
var sdist = {
  read({ project }) {
    const recorded = readPkgInfo(project.files, project.resolve("PKG-INFO"));
    if (!recorded) throw new NotSdistError("There is no PKG-INFO.", "Run this on an unpacked sdist.");
    return { ...recorded, from: "the sdist's PKG-INFO" };
  }
};
export {
  sdist
};
