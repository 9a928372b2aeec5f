import { mutate, several } from "../support/agreement.ts";

const NUMBERS = ["0", "0", "1", "1", "2", "10", "007", "9007199254740992", "9007199254740993", "1".repeat(30)];

/** A valid version in any of PEP 440's spellings. */
export function versionText(random) {
  const number = () => random.pick(random.chance(0.8) ? ["0", "1", "2"] : NUMBERS);
  const separator = () => random.pick(["", "", ".", "-", "_"]);
  const part = (chance, labels) =>
    random.chance(chance) ? separator() + random.pick(labels) + (random.chance(0.8) ? separator() + number() : "") : "";
  const local = several(random, 1, 3, () => random.pick([number(), "a", "B", "1a", "g0a"]));
  return [
    random.maybe(0.1, ["v", "V", " ", "\x1c\xa0v"]),
    random.maybe(0.1, [`${number()}!`]),
    several(random, 1, 4, number).join("."),
    part(0.4, ["a", "alpha", "b", "Beta", "c", "RC", "pre", "preview"]),
    random.chance(0.05) ? `-${number()}` : part(0.3, ["post", "rev", "r"]),
    part(0.3, ["dev", "DEV"]),
    random.maybe(0.3, [`+${local.join(random.pick([".", "-", "_"]))}`]),
    random.maybe(0.05, ["\n", " "]),
  ].join("");
}

export function damagedVersionText(random) {
  return mutate(random, versionText(random), [..."._-+!v 0ar\n\ufeff\u0661\u017f\u212a"]);
}
