import { distance } from "fastest-levenshtein";

const fold = (name: string): string => name.slice(0, 100).toLowerCase().replaceAll("_", "-");
const lettersOf = (name: string): string => [...name].sort().join("");

/** The known name that a misspelt one most likely stands for. */
export function nearest(given: string, known: readonly string[]): string | undefined {
  const typed = fold(given);
  const editsTo = (name: string): number =>
    // Swapped letters count as two edits, but are one slip.
    Math.min(distance(typed, name), lettersOf(typed) === lettersOf(name) ? 1 : Number.POSITIVE_INFINITY);
  const [best] = known
    .map((name) => ({ name, edits: editsTo(fold(name)) }))
    .filter(({ name, edits }) => edits <= Math.max(1, Math.min(3, Math.floor(name.length / 3))))
    .sort((a, b) => a.edits - b.edits);
  return best?.name;
}

/** The remedy for an unknown name: the likely one if there is one, and all of them. */
export function suggest(given: string, known: readonly string[]): string {
  const likely = nearest(given, known);
  return `${likely === undefined ? "" : `Did you mean "${likely}"? `}Use one of: ${known.join(", ")}.`;
}
