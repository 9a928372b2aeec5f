import { test } from "vitest";
import { compileRegex, escapeRegex } from "../../../src/python/regex/index.ts";
import { expectAgreement, mutate, samples, several } from "../../support/agreement.ts";

const LETTERS = [..."aaabbb11A.-_ \n"];
const ODD_LETTERS = [..."éÉßẞıİſKksS\u212aσςΣµ\u0661²\x1c\x85\xa0\ufeff\r\u2028😀𐐀𐐨"];
const ATOMS = String.raw`a a a b b 1 A . . \. - \d \w \s \D \W \S \n \x61 \141 \0 \u00e9 { } ] {1 \# \-`.split(" ");
const ANCHORS = String.raw`^ $ \A \Z \b \B`.split(" ");
const MEMBERS = String.raw`a b a-z A-Z 0-9 ] - ^ [ . \d \D \w \W \s \S \b \] \1 à-ž \x00-\U0010ffff`.split(" ");
const QUANTIFIERS = "* + ? * + ? {2} {1,2} {,2} {1,} {,} {0}".split(" ");
const OPENERS = "( ( ( ( (?: (?: (?P<x> (?P<y> (?= (?! (?<= (?<! (?> (?i: (?-i: (?s: (?m: (?x: (?(1) (?(x)".split(" ");
const PIECES = [..."()[]{}?*+|\\^$-,:<>=!P#1a \n", "(?#c)", "(?i)", "(?", "\\N"];

function pattern(random, depth = 0) {
  const atom = () => {
    if (depth < 3 && random.chance(0.3)) return `${random.pick(OPENERS)}${pattern(random, depth + 1)})`;
    if (random.chance(0.15)) {
      return `[${random.maybe(0.3, ["^"]) ?? ""}${several(random, 1, 3, () => random.pick(MEMBERS)).join("")}]`;
    }
    return random.pick(random.chance(0.1) ? ODD_LETTERS : ATOMS);
  };
  const repeat = () => (random.chance(0.45) ? random.pick(QUANTIFIERS) + random.pick(["", "", "", "?", "+"]) : "");
  const item = () => (random.chance(0.1) ? random.pick(ANCHORS) : atom() + repeat());
  return several(random, 1, random.chance(0.3) ? 2 : 1, () => several(random, 0, 3, item).join("")).join("|");
}

function question(random) {
  const reference = () => random.pick(["\\1", "\\1", "(?P=x)", "(?(x)a|b)"]) + (random.maybe(0.3, QUANTIFIERS) ?? "");
  const group = () => `(?P<x>${random.pick(["a", "[ab]+", "\\d", pattern(random, 2)])})${random.pick(["", "?", "*"])}`;
  const body = random.chance(0.15) ? group() + pattern(random, 2) + reference() : pattern(random);
  const whole = (random.maybe(0.4, ["(?i)", "(?i)", "(?m)", "(?s)", "(?x)", "(?a)", "(?ai)"]) ?? "") + body;
  const letters = random.chance(0.3) ? [...LETTERS, ...ODD_LETTERS] : LETTERS;
  return {
    pattern: random.chance(0.2) ? mutate(random, whole, PIECES) : whole,
    texts: several(random, 4, 4, () => several(random, 0, 6, () => random.pick(letters)).join("")),
  };
}

const DESCRIBE = `
import re, warnings
warnings.simplefilter("error", DeprecationWarning)
def describe(m):
    return m and [[m.string[:m.start(g)], m[g]] if m[g] is not None else None for g in range(m.re.groups + 1)]`;

function describe(match, text) {
  const groups = match && [match.group(), ...match.groups()];
  return groups?.map((group, number) => (group === undefined ? null : [text.slice(0, match.span(number)[0]), group]));
}

function expectSameMatches(questions, answered) {
  expectAgreement({
    script: `${DESCRIBE}
def answer(q):
    r = re.compile(q["pattern"])
    return [[describe(m) for m in [r.search(t), r.match(t), r.fullmatch(t), *r.finditer(t)]] for t in q["texts"]]`,
    questions,
    ours: ({ pattern, texts }) => {
      const regex = compileRegex(pattern);
      return texts.map((text) =>
        [regex.search(text), regex.match(text), regex.fullmatch(text), ...regex.finditer(text)].map((match) =>
          describe(match, text),
        ),
      );
    },
    answered,
  });
}

test("reads and matches patterns as re does", () => {
  expectSameMatches(samples(1000, question), 0.6);
});

// Two letters and many groups make for much backtracking.
test("captures as re does", () => {
  const nested = (random, depth) => {
    const group = () => `${random.pick(["(", "(", "(", "(?:", "(?:", "(?>", "(?="])}${nested(random, depth - 1)})`;
    const atom = () => (depth > 0 && random.chance(0.6) ? group() : random.pick([..."aaabb."]));
    const item = () => atom() + (random.maybe(0.5, "* + ? ? {2} {1,2} *? +? ?? *+ ++ ?+".split(" ")) ?? "");
    return several(random, 1, random.pick([1, 1, 2]), () => several(random, 1, 2, item).join("")).join("|");
  };
  const questions = samples(1000, (random) => ({
    pattern: nested(random, 2) + (random.maybe(0.2, ["\\1", "\\2", "(?(1)a|b)", "(?<=(a|b))"]) ?? ""),
    texts: several(random, 4, 4, () => several(random, 1, 5, () => random.pick([..."ab"])).join("")),
  }));
  expectSameMatches(questions, 0.5);
});

test("ignores case as re does", () => {
  const letters = [..."aIiİıKk\u212aSsſßẞµΜμσςΣǄǅǆΐ\u1fd3ᾀᾈﬅﬆθϑϴΘ𐐀𐐨"];
  const texts = [letters.join("")];
  const patterns = letters.flatMap((letter) => [`(?i)${letter}`, `(?i)[^${letter}-${letter}]`, `(?ai)${letter}`]);
  expectSameMatches(
    patterns.map((pattern) => ({ pattern, texts })),
    1,
  );
});

test("substitutes, splits and finds as re does", () => {
  const pieces = String.raw`- \1 \2 \g<0> \g<1> \g<x> \g<z> \g< \n \\ \. \q \0 \101 \400 \18 $& 1`.split(" ");
  expectAgreement({
    script: `${DESCRIBE}
def answer(q):
    r = re.compile(q["pattern"])
    return [[r.sub(q["template"], t, q["count"]), r.split(t, q["count"]), r.findall(t)] for t in q["texts"]]`,
    questions: samples(500, (random) => ({
      ...question(random),
      template: several(random, 0, 2, () => random.pick(pieces)).join(""),
      count: random.pick([0, 0, 1, 2, -1]),
    })),
    ours: ({ pattern, texts, template, count }) => {
      const regex = compileRegex(pattern);
      return texts.map((text) => [regex.sub(template, text, count), regex.split(text, count), regex.findall(text)]);
    },
    answered: 0.35,
  });
});

test("escapes as re does", () => {
  expectAgreement({
    script: "import re\nanswer = re.escape",
    questions: [...Array.from({ length: 128 }, (_, code) => String.fromCharCode(code)), ...ODD_LETTERS],
    ours: escapeRegex,
  });
});
