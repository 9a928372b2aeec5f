import {
  rewrite
} from "./project-text.js";
import {
  WriteError
} from "./errors.js";

// src/project/manifests/field.ts
function replaceVersion(file, spans, version) {
  let text = file.text;
  for (const { start, end } of spans.toSorted((a, b) => b.start - a.start)) {
    const old = text.slice(start, end);
    const before = /^\s*(?:v(?=\d))?/i.exec(old)?.[0] ?? "";
    const after = old.slice(Math.max(old.trimEnd().length, before.length));
    const spelled = /v$/i.test(before) ? version.replace(/^v(?=\d)/i, "") : version;
    text = text.slice(0, start) + before + spelled + after + text.slice(end);
  }
  return rewrite(file, text);
}
function tomlField(document, ...paths) {
  const found = paths.flatMap((keys) => {
    const table = keys.slice(0, -1).reduce((outer, key2) => outer.table(key2), document.root);
    const key = keys.at(-1) ?? "";
    const version = table.string(key);
    return version === void 0 ? [] : [{ version, keys, origin: table.origin(key) }];
  });
  const [first] = found;
  if (!first) return void 0;
  const spans = found.flatMap(({ keys }) => document.stringSpan(...keys) ?? []);
  return { version: first.version, origin: first.origin, edit: (next) => replaceVersion(document.file, spans, next) };
}
function notWritable(cause, origin) {
  return new WriteError(
    `The version cannot be written: ${cause}.`,
    "Keep it as one plain string, or change it by hand and turn `write` off.",
    origin
  );
}

export {
  replaceVersion,
  tomlField,
  notWritable
};
