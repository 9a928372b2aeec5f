import {
  isInside
} from "./project-checkout.js";

// src/project/manifests/folders.ts
import path from "node:path";
function foldersUpFrom(files, folder) {
  if (!isInside(files.root, folder)) return [];
  return folder === path.dirname(folder) ? [folder] : [folder, ...foldersUpFrom(files, path.dirname(folder))];
}

export {
  foldersUpFrom
};
