import {
  reinterpret,
  trySerialize
} from "./sources-dunamai-version.js";
import {
  compareVersions,
  tryParseVersion
} from "./version-pep440.js";
import {
  InvalidTagError,
  NoTagError,
  quote
} from "./errors.js";

// src/sources/dunamai/highest.ts
function highestTag(tags, pattern) {
  const [first, ...rest] = rank(tags, pattern);
  return first && rest.reduce((best, next) => outranks(next, best) ? next : best, first).tag;
}
function undisputedHighest(tags, pattern) {
  const ranked = rank(tags, pattern);
  if (ranked.length === 0 || ranked.some(({ standard }) => standard === void 0)) return void 0;
  const top = ranked.reduce((best, next) => outranks(next, best) ? next : best);
  return ranked.every((other) => other === top || (compare(other, top) ?? 0) < 0) ? top.tag : void 0;
}
function rank(tags, pattern) {
  return pattern.batch(
    () => tags.flatMap((tag) => {
      const parts = pattern.parse(tag);
      if (!parts) return [];
      const version = reinterpret(parts);
      const text = trySerialize({ ...version, commit: void 0 });
      return [{ tag, version, standard: text === void 0 ? void 0 : tryParseVersion(text) }];
    })
  );
}
function outranks(next, best) {
  const fields = ["base", "epoch", "stage", "revision", "distance", "commit", "dirty", "taggedMetadata"];
  const differs = fields.some((field) => next.version[field] !== best.version[field]);
  return differs && (compare(next, best) ?? -1) >= 0;
}
function compare(a, b) {
  const by = (key) => Number(key(a.version) > key(b.version)) - Number(key(a.version) < key(b.version));
  const byPosition = () => by((version) => version.distance) || by((version) => version.commit ?? "") || by((version) => version.dirty ?? false) || by((version) => version.taggedMetadata ?? "");
  if (a.standard && b.standard) return compareVersions(a.standard, b.standard) || byPosition();
  const [aBase, bBase] = [tryParseVersion(a.version.base), tryParseVersion(b.version.base)];
  if (!aBase || !bBase) return void 0;
  return by((version) => version.epoch ?? 0n) || compareVersions(aBase, bBase) || by((version) => version.stage ?? "") || by((version) => version.revision ?? 0n) || byPosition();
}

// src/sources/dunamai/history/query.ts
function chooseTag(tags, { settings, pattern }) {
  const { table, selection, strict } = settings;
  const [latest] = tags;
  if (latest === void 0) {
    if (!strict) return void 0;
    const remedy = "Tag a release, fetch the tags, or turn `strict` off.";
    throw new NoTagError("There are no tags, and strict mode allows no default.", remedy, table.origin("strict"));
  }
  if (selection === "latest") {
    if (pattern.matches(latest)) return latest;
    throw new InvalidTagError(
      `The latest tag, ${quote(latest)}, does not match the pattern.`,
      "Change `pattern`, or turn `latest-tag` off so that such tags are skipped.",
      table.origin("latest-tag")
    );
  }
  const chosen = selection === "highest" ? highestTag(tags, pattern) : pattern.batch(() => tags.find((tag) => pattern.matches(tag)));
  if (chosen !== void 0 || !strict) return chosen;
  throw new InvalidTagError(
    `No tag matches the pattern (the latest is ${quote(latest)}), and strict mode allows no default.`,
    "Tag a release such as v1.0.0, or set `pattern` to fit the tags.",
    table.origin("strict")
  );
}
function cut(commit, { settings }) {
  return commit?.slice(0, settings.commitLength);
}

export {
  undisputedHighest,
  chooseTag,
  cut
};
