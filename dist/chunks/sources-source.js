// src/sources/source.ts
function describeState({ tag, distance, dirty }) {
  const commits = `${distance} ${tag === void 0 ? "" : "later "}commit${distance === 1 ? "" : "s"}`;
  const tagged = distance === 0 ? `tag ${tag}` : `tag ${tag} and ${commits}`;
  return `${tag === void 0 ? `${commits} with no matching tag` : tagged}${dirty ? ", with uncommitted changes" : ""}`;
}

export {
  describeState
};
