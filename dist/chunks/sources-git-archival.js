// src/sources/git-archival.ts
function parseDescribe(text) {
  const [, tag, distance, shortCommit] = /^(.+)-(\d+)-g([0-9a-f]+)$/.exec(text) ?? [];
  return tag === void 0 ? { tag: text, distance: 0, shortCommit } : { tag, distance: Number(distance), shortCommit };
}
function parseArchival(file) {
  const fields = /* @__PURE__ */ new Map();
  for (const line of file.text.split(/\r\n?|\n/)) {
    if (/^[ \t]/.test(line)) continue;
    const [, key, value = ""] = /^([!-9;-~]+):[ \t]*(.*)$/s.exec(line) ?? [];
    if (key === void 0) break;
    fields.set(key, value);
  }
  return fields;
}
function tagsInRefNames(refNames) {
  return splitRefNames(refNames).flatMap((ref) => ref.startsWith("tag: ") ? [ref.slice("tag: ".length)] : []);
}
function splitRefNames(refNames) {
  const list = refNames.trim();
  return (list.startsWith("(") && list.endsWith(")") ? list.slice(1, -1) : list).split(",").map((ref) => ref.trim());
}

export {
  parseDescribe,
  parseArchival,
  tagsInRefNames,
  splitRefNames
};
