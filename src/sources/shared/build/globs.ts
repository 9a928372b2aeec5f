import { tagMatcher } from "../../../vcs/git/globs.ts";

/** Whether a glob matches the whole of a path, which is given as its names. `**` stands for any number of them. */
export function matchesPath(glob: string, names: readonly string[]): boolean {
  let reached = [0];
  for (const segment of glob.split("/").filter((each) => each !== "" && each !== ".")) {
    const [first] = reached;
    if (first === undefined) return false;
    // For names without slashes, git's globs are the same as those of `fnmatch`.
    const matches = tagMatcher({ match: [segment] });
    reached =
      segment === "**"
        ? Array.from({ length: names.length - first + 1 }, (_, count) => first + count)
        : reached.filter((index) => index < names.length && matches(names[index] ?? "")).map((index) => index + 1);
  }
  return reached.includes(names.length);
}

/** Whether it matches the path or a folder that holds it. */
export function coversPath(glob: string, names: readonly string[]): boolean {
  return matchesPath(`${glob}/**`, names);
}
