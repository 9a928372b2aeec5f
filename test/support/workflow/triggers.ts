import picomatch from "picomatch";

/** Whether a workflow's `on` takes the event. Of the filters, only a push's `branches` and `tags` are read. */
export function isStartedBy(on, event, ref) {
  if (typeof on === "string" || Array.isArray(on)) return [on].flat().includes(event);
  if (!(event in on)) return false;
  const { branches, tags } = on[event] ?? {};
  if (event !== "push" || (!branches && !tags)) return true;
  const [, kind, name] = /^refs\/(\w+)\/(.*)$/.exec(ref);
  const globs = kind === "tags" ? tags : branches;
  return globs !== undefined && picomatch.isMatch(name, globs);
}
