// src/sources/tag-prefix.ts
var SAMPLE = "1.2.3";
function expectedPrefix(versionOf, { globs, regex }) {
  const starts = [
    ...globs.map((glob) => /^[^*?[\\]*/.exec(glob)?.[0] ?? ""),
    /^\^?((?:[\w/@-]|\\[^\w])*)/.exec(regex ?? "")?.[1]?.replace(/\\(.)/g, "$1") ?? ""
  ];
  const prefixes = starts.map((start) => start.replace(/(?<![a-z])v$/, "")).filter(Boolean);
  const isRead = (prefix) => ["v", ""].some((v) => versionOf(prefix + v + SAMPLE)?.endsWith(SAMPLE));
  return prefixes.find(isRead) ?? "";
}

export {
  expectedPrefix
};
