import { distance } from "fastest-levenshtein";

/** The remedy for an unknown name: the likely one if there is one, else all of them. */
export function suggest(given: string, known: readonly string[]): string {
  const folded = given.slice(0, 100).toLowerCase().replaceAll("_", "-");
  const [nearest] = known
    .map((name) => ({ name, edits: distance(folded, name.toLowerCase().replaceAll("_", "-")) }))
    .filter(({ name, edits }) => edits <= Math.max(1, Math.min(3, Math.floor(name.length / 3))))
    .sort((a, b) => a.edits - b.edits);
  const choices = `Use one of: ${known.join(", ")}.`;
  return nearest ? `Did you mean "${nearest.name}"? ${choices}` : choices;
}
