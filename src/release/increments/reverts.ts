import type { Change } from "../conventional-commits.ts";

/** What only the repository knows about the commits that a revert names. */
export interface Ancestry {
  isReleased(id: string): Promise<boolean>;
  /** The ids of a merge and of the commits that it brought to the mainline. */
  mergedBy(merge: string, mainline: string): Promise<readonly string[]>;
}

const NAMED_COMMIT = /^This reverts commit ([\da-f]{7,64})\b(?:, reversing\s+changes made to ([\da-f]{7,64}))?/gm;
/** The footer that Conventional Commits suggests for a revert. */
const REFS = /^Refs: (.*)/m;
const PULL_REQUEST_SUFFIX = / \(#\d+\)$/;

/** Drops each revert of an unreleased change, and that change. Takes and gives the newest first. */
export async function withoutReverted(changes: readonly Change[], ancestry: Ancestry): Promise<Change[]> {
  const cancelledBy = new Map<Change, Change>();
  for (const [index, revert] of changes.entries()) {
    if (revert.type !== "revert" || cancelledBy.has(revert)) continue;
    // A squashed revert may name its target twice, in its title and in a line of its body.
    const isOpen = (change: Change): boolean => (cancelledBy.get(change) ?? revert).commit === revert.commit;
    const targets = await targetsOf(revert, changes.slice(index + 1).filter(isOpen), ancestry);
    for (const target of targets.flat()) cancelledBy.set(target, revert);
    if (targets.every((found) => found.length > 0)) cancelledBy.set(revert, revert);
  }
  return changes.filter((change) => !cancelledBy.has(change));
}

/** For each commit that the revert names, the changes that it stands for; none for one that was released. */
async function targetsOf(revert: Change, older: readonly Change[], ancestry: Ancestry): Promise<Change[][]> {
  const named = namedCommits(revert.body);
  if (named.length === 0) return [namesakes(revert, older)];
  return Promise.all(
    named.map(async ([id = "", mainline]) => {
      const merged = new Set(mainline === undefined ? [] : await ancestry.mergedBy(id, mainline));
      const found = older.filter(({ commit }) => commit.id.startsWith(id) || merged.has(commit.id));
      if (found.length > 0) return found;
      // A rebase or a squash gives the reverted commit a new id.
      const alike = namesakes(revert, older);
      return alike.length > 0 && (await ancestry.isReleased(id)) ? [] : alike;
    }),
  );
}

/** Each commit's id, and for a merge its mainline's. */
function namedCommits(body: string): (string | undefined)[][] {
  const refs = REFS.exec(body)?.[1]?.match(/\b[\da-f]{7,64}\b/g) ?? [];
  return [...[...body.matchAll(NAMED_COMMIT)].map((found) => found.slice(1)), ...refs.map((id) => [id])];
}

/** The newest change with the subject that the revert repeats, with all that was squashed into it. */
function namesakes(revert: Change, older: readonly Change[]): Change[] {
  const bare = (subject: string): string => subject.replace(PULL_REQUEST_SUFFIX, "");
  const repeated = bare(revert.description)
    .replace(/^(?:Revert )?"(.*)"$/, "$1")
    .replace(/^Reapply (".*")$/, "Revert $1");
  const alike = older.filter(({ subject }) => subject === repeated || bare(subject) === repeated);
  const whole = alike.find(({ commit, isSquashed }) => commit === alike[0]?.commit && !isSquashed);
  return whole ? older.filter(({ commit }) => commit === whole.commit) : alike.slice(0, 1);
}
