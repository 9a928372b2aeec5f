import {
  sameVersion
} from "./project-manifests-spelling.js";
import {
  replaceVersion
} from "./project-manifests-field.js";
import {
  decodeText,
  originAt
} from "./project-text.js";
import {
  ConfigurationError,
  WriteError,
  blame,
  quote
} from "./errors.js";

// src/project/manifests/pattern.ts
function searchFile(file, regex, origin) {
  const match = blame(origin, () => regex.search(file.text.replace(/\r\n?/g, "\n")));
  if (!match) return void 0;
  const spanOf = (group) => {
    const span = match.span(group);
    return span && { start: savedOffset(file.text, span[0]), end: savedOffset(file.text, span[1]) };
  };
  return { match, spanOf };
}
function savedOffset(saved, translated) {
  let offset = translated;
  for (let at = saved.indexOf("\r\n"); at >= 0 && at < offset; at = saved.indexOf("\r\n", at + 2)) offset++;
  return offset;
}
function patternField(file, pattern) {
  const found = searchFile(file, pattern.regex, pattern.origin);
  if (!found) return void 0;
  const span = found.spanOf(pattern.group);
  if (!span) {
    throw new ConfigurationError(
      `The pattern matches ${quote(file.name)}, but without its group for the version.`,
      "Make that group a part of every match.",
      pattern.origin
    );
  }
  const origin = originAt(file, span.start);
  const reread = (edited) => patternField(edited, pattern)?.version;
  return {
    version: found.match.group(pattern.group) ?? "",
    origin,
    edit: (version) => confirmEdit(replaceVersion(file, [span], version), version, reread, origin)
  };
}
function confirmEdit(edit, version, reread, origin) {
  const found = reread(decodeText(Buffer.from(edit.bytes), edit.path, origin.file ?? ""));
  if (found !== void 0 && sameVersion(found, version)) return edit;
  throw new WriteError(
    `With ${quote(version)} written here, the pattern would read ${found === void 0 ? "nothing" : quote(found)}.`,
    "Widen the pattern so that it takes such versions.",
    origin
  );
}
function noMatch(file, origin) {
  return new ConfigurationError(
    `The pattern finds no version in ${quote(file.name)}.`,
    "Correct the pattern, which is a Python regex, or the file.",
    origin
  );
}

export {
  searchFile,
  patternField,
  confirmEdit,
  noMatch
};
