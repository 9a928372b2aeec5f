import {
  tomlField
} from "./project-manifests-field.js";

// src/project/manifests/pyproject.ts
function pyprojectField(document) {
  return tomlField(document, ["project", "version"], ["tool", "poetry", "version"]);
}

export {
  pyprojectField
};
