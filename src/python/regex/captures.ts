import { canBeEmpty, childrenOf, type Node } from "./tree.ts";

/**
 * When JavaScript's capture of a group may differ from Python's. JavaScript forgets captures at each round of a
 * repeat, where Python keeps them ("when-unset"), and it drops a last, empty round that Python takes ("always").
 */
export type Doubt = "when-unset" | "always";

export function doubtfulGroups(node: Node, doubts = new Map<number, Doubt>()): Map<number, Doubt> {
  if (node.kind === "repeat" && node.max > 1) {
    const certain = certainGroups(node.body);
    for (const number of groupsIn(node.body)) {
      if (node.min < node.max && canBeEmpty(node.body)) doubts.set(number, "always");
      else if (!certain.includes(number) && !doubts.has(number)) doubts.set(number, "when-unset");
    }
  }
  // What Python leaves in the groups of a negative look-around varies with its release.
  if (node.kind === "look" && node.isNegated) for (const number of groupsIn(node)) doubts.set(number, "always");
  for (const child of childrenOf(node)) doubtfulGroups(child, doubts);
  return doubts;
}

/** The groups that take part in every match of the node. */
export function certainGroups(node: Node): number[] {
  const isOptional =
    node.kind === "choice" ||
    node.kind === "conditional" ||
    (node.kind === "repeat" && node.min === 0) ||
    (node.kind === "look" && node.isNegated);
  return isOptional ? [] : [...ownGroup(node), ...childrenOf(node).flatMap(certainGroups)];
}

function groupsIn(node: Node): number[] {
  return [...ownGroup(node), ...childrenOf(node).flatMap(groupsIn)];
}

function ownGroup(node: Node): number[] {
  return node.kind === "group" ? [node.number] : [];
}
