import { expect, test } from "vitest";
import { attempt, PyverError } from "../../../../src/errors.ts";
import { Table } from "../../../../src/project/table.ts";
import { formatPosition, guesser } from "../../../../src/sources/tools/setuptools-scm/format.ts";
import { TagReader } from "../../../../src/sources/tools/setuptools-scm/tags.ts";
import { VERSION_SCHEMES } from "../../../../src/sources/tools/setuptools-scm/version-schemes.ts";
import { Random } from "../../../differential/random.ts";
import { askPython } from "../../../support/oracle.ts";

const RELEASE = 10;
const TIME = 1_700_000_000;

const SCRIPT = `
import dataclasses, datetime, warnings
from importlib.metadata import entry_points
from setuptools_scm import Configuration
from setuptools_scm.version import format_version, meta
warnings.simplefilter("ignore")

# Loaded once: the tool would search the installed packages again for every name.
schemes = {kind: {each.name: each.load() for each in entry_points(group="setuptools_scm." + kind)} for kind in ["version_scheme", "local_scheme"]}

def answer(question):
    options = question["options"]
    config = Configuration.from_data("pyproject.toml", options | {kind: named[options[kind]] for kind, named in schemes.items()})
    version = meta(question["tag"], config=config, **question["state"])
    return format_version(dataclasses.replace(version, node_date=datetime.date.fromisoformat(question["day"])))
`;

function randomQuestion(random) {
  const dated = `${random.pick(["23", "2023", "69", "123"])}.${random.pick(["11", "02", "13"])}.${random.pick(["14", "1", "30"])}`;
  const version = random.chance(0.25) ? dated + random.pick(["", ".0", ".7"]) : random.version();
  return {
    options: {
      version_scheme: random.pick([...VERSION_SCHEMES.keys()].filter((name) => !name.startsWith("towncrier"))),
      local_scheme: random.pick(["node-and-date", "node-and-timestamp", "dirty-tag", "no-local-version"]),
      normalize: random.chance(0.7),
    },
    tag: random.pick(["", "v", "V", "demo-"]) + version + random.pick(["", "", "", "", "+dirty", "+A-1.a.01"]),
    state: {
      distance: random.pick([0, 1, 12]),
      dirty: random.chance(0.3),
      node: random.maybe(0.8, ["g0123456789abcdef", "h0123456789abcdef", "gabcd"]),
      branch: random.maybe(0.7, ["main", "a/feature", "release/1.1", "v1.1.x", "1.2", "release-23.1.2", "release-v2"]),
    },
    day: random.pick(["2023-11-14", "2023-02-01"]),
  };
}

function format({ options, tag, state, day }) {
  const settings = { release: RELEASE, table: Table.at({}, options) };
  const tags = new TagReader(settings);
  const position = { ...state, base: tags.version(tag), nodeDate: new Date(day), time: new Date(TIME * 1000) };
  const input = { position, settings, tags };
  return formatPosition(input, guesser(input)?.());
}

test("tags and schemes give what setuptools-scm gives, and fail where it does", async () => {
  const random = new Random("schemes");
  const questions = Array.from({ length: 1000 }, () => randomQuestion(random));
  const replies = askPython(SCRIPT, questions, { env: { SOURCE_DATE_EPOCH: String(TIME) } });
  expect(replies.filter((reply) => reply.value).length).toBeGreaterThan(questions.length / 2);
  for (const [index, question] of questions.entries()) {
    const ours = await attempt(() => format(question));
    expect.soft(ours instanceof PyverError ? undefined : ours, JSON.stringify(question)).toBe(replies[index].value);
  }
});
