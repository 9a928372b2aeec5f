import { type Replacement, replaceSpans } from "../../project/manifests/field.ts";
import type { Edit, TextFile } from "../../project/text.ts";

/** A change to a file, with the project whose new version calls for it. */
export interface Caused<Cause> extends Replacement {
  readonly cause: Cause;
}

/** A file that follows the versions of one project or more. */
export interface Follower<Cause> {
  readonly edit: Edit;
  readonly causes: readonly Cause[];
  /** A lock file that is not committed is somebody's cache, and is left alone. */
  readonly isLock: boolean;
}

/** Projects that share a version may each call for the same change. */
export function follower<Cause>(file: TextFile, changes: readonly Caused<Cause>[], isLock: boolean): Follower<Cause>[] {
  if (changes.length === 0) return [];
  const distinct = [...new Map(changes.map((change) => [change.start, change])).values()];
  return [{ edit: replaceSpans(file, distinct), causes: changes.map(({ cause }) => cause), isLock }];
}
