import { expect, test } from "vitest";
import { attempt, PyverError } from "../../../../src/errors.ts";
import { render } from "../../../../src/sources/tools/versioneer/styles.ts";
import { STYLES } from "../../../differential/generators/versioneer.ts";
import { Random } from "../../../differential/random.ts";
import { askPython } from "../../../support/oracle.ts";

const SCRIPT = `
import versioneer

def answer(question):
    pieces = {
        "closest-tag": question.get("base"),
        "distance": question["distance"],
        "short": question["shortCommit"],
        "dirty": question["dirty"],
        "branch": "master" if question["isOnMaster"] else "main",
        "long": None,
        "error": None,
    }
    return versioneer.render(pieces, question["style"])["version"]
`;

test("every style gives what versioneer gives, and fails where it does", async () => {
  const random = new Random("styles");
  const questions = Array.from({ length: 600 }, () => ({
    style: random.pick(STYLES),
    base: random.maybe(0.85, [random.version(), random.version(), "1.post", "1.post2.dev0"]),
    distance: random.pick([0, 1, 12]),
    shortCommit: "abc1234",
    dirty: random.chance(0.4),
    isOnMaster: random.chance(0.5),
  }));
  const replies = askPython(SCRIPT, questions);
  for (const [index, question] of questions.entries()) {
    const ours = await attempt(() => render(question.style, question, 30));
    expect(ours instanceof PyverError ? undefined : ours, JSON.stringify(question)).toBe(replies[index].value);
  }
});
