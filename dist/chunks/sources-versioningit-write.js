import {
  codecOf
} from "./sources-versioningit-codec.js";
import {
  fillTemplate
} from "./sources-versioningit-format-2.js";
import "./sources-versioningit-description.js";
import "./sources-build-moment.js";
import "./python-datetime.js";
import "./python-functions.js";
import "./python-format-2.js";
import "./python-repr-2.js";
import "./python-exceptions.js";
import "./python-whitespace.js";
import {
  ConfigurationError,
  quote
} from "./errors.js";

// src/sources/versioningit/write.ts
import path from "node:path";
var DEFAULT_TEMPLATES = /* @__PURE__ */ new Map([
  [".py", '__version__ = "{version}"'],
  [".txt", "{version}"],
  ["", "{version}"]
]);
function versionFileEdit(project, params, fields) {
  const file = params.requiredString("file");
  const template = params.string("template") ?? DEFAULT_TEMPLATES.get(path.extname(file));
  if (template === void 0) {
    throw new ConfigurationError(
      `versioningit has no template for a file like ${quote(file)}.`,
      "Set `template`, or write to a .py or .txt file.",
      params.origin("file")
    );
  }
  const text = fillTemplate(template, params.origin("template"), fields);
  return { path: project.resolve(file), bytes: codecOf(params).encode(`${text}
`) };
}
export {
  versionFileEdit
};
