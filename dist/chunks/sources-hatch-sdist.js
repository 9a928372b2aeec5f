import {
  readPkgInfo
} from "./project-core-metadata.js";

// src/sources/hatch/sdist.ts
function preferringPkgInfo(source) {
  return {
    ...source,
    read(context) {
      const { files, resolve } = context.project;
      const recorded = readPkgInfo(files, resolve("PKG-INFO"));
      return recorded ? { ...recorded, from: "PKG-INFO" } : source.read(context);
    }
  };
}

export {
  preferringPkgInfo
};
