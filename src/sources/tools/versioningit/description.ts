import type { RepositoryState, SourceContext } from "../../source.ts";

/** Values for templates: strings, whole numbers, dates and null. */
export type Fields = Readonly<Record<string, unknown>>;

/** What the vcs step found. A plugin's replacement gives only the state. */
export interface Description extends RepositoryState {
  /** All but `build_date`, `distance` and `branch`. */
  readonly fields?: Fields;
}

/** The key of the format that applies, or `exact`. */
export function stateName({ distance, dirty }: RepositoryState): string {
  return [distance > 0 && "distance", dirty && "dirty"].filter(Boolean).join("-") || "exact";
}

/** Undefined when SOURCE_DATE_EPOCH is not a whole number, which versioningit passes over. */
export function fixedBuildDate({ env }: SourceContext): Date | undefined {
  const text = env.SOURCE_DATE_EPOCH?.trim() ?? "";
  return /^[+-]?\d+(_\d+)*$/.test(text) ? new Date(Number(text.replaceAll("_", "")) * 1000) : undefined;
}

export function fieldsOf(description: Description, buildDate: Date): Fields {
  const { commit, distance, branch } = description;
  const own = description.fields ?? { rev: commit?.slice(0, 7), revision: commit, vcs: "g", vcs_name: "git" };
  return { ...own, distance, build_date: buildDate, branch: branch ?? null };
}
