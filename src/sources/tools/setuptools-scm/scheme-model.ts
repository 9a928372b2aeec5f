import { PyDateTime } from "../../../python/datetime.ts";
import { toPython } from "../../../python/evaluator/bridge.ts";
import { instance, native } from "../../../python/evaluator/calls.ts";
import { byName, type Members, memberOf } from "../../../python/evaluator/library/model.ts";
import type { Machine } from "../../../python/evaluator/machine.ts";
import { attributeOf } from "../../../python/evaluator/members.ts";
import {
  asInteger,
  asString,
  type Dict,
  entriesOf,
  lookUp,
  Native,
  unsupported,
  type Value,
} from "../../../python/evaluator/values.ts";
import { strFormat } from "../../../python/format.ts";
import { builtInLocal, builtInMain } from "./format.ts";
import { guessNext, withoutLocal } from "./guess.ts";
import { isExact, shortNode } from "./history.ts";
import { MINOR, PATCH, raise, type SchemeInput } from "./version-schemes.ts";

/** The functions behind the built-in schemes, which a project's own scheme often calls. */
const MAIN_FUNCTIONS = {
  guess_next_dev_version: "guess-next-dev",
  no_guess_dev_version: "no-guess-dev",
  postrelease_version: "post-release",
  only_version: "only-version",
  simplified_semver_version: "python-simplified-semver",
  release_branch_semver_version: "release-branch-semver",
  calver_by_date: "calver-by-date",
};
const LOCAL_FUNCTIONS = {
  get_local_node_and_date: "node-and-date",
  get_local_node_and_timestamp: "node-and-timestamp",
  get_local_dirty_tag: "dirty-tag",
  get_no_local_node: "no-local-version",
};

const NEXT_FORMAT = "{guessed}.dev{distance}";
const TIME_OF_DAY = /\{time(?!:[^%}]*(?:%[Yymdj][^%}]*)+\})|\{node_date/;

const inputs = new WeakMap<Native, SchemeInput>();

/** The module `setuptools_scm.version`. */
export function schemeFunctions(machine: Machine): Members {
  const onVersion = (name: string, parameters: string, work: (input: SchemeInput, more?: Value) => string): Native =>
    native(name, parameters, (version, more) => {
      const input = version instanceof Native ? inputs.get(version) : undefined;
      return input ? machine.ask(() => work(input, more)) : unsupported(`\`${name}\` of this value`, version);
    });
  const schemes = (names: Record<string, string>, apply: (scheme: string, input: SchemeInput) => string): Native[] =>
    Object.entries(names).map(([name, scheme]) => onVersion(name, "version", (input) => apply(scheme, input)));
  return {
    SEMVER_MINOR: BigInt(MINOR),
    SEMVER_PATCH: BigInt(PATCH),
    SEMVER_LEN: BigInt(PATCH),
    ...byName([
      ...schemes(MAIN_FUNCTIONS, builtInMain),
      ...schemes(LOCAL_FUNCTIONS, builtInLocal),
      onVersion("guess_next_version", "tag_version", ({ position }) => guessNext(withoutLocal(position.base))),
      onVersion("guess_next_simple_semver", "version retain", (input, kept) =>
        [1, MINOR, PATCH].includes(asInteger(kept)) ? raise(input, asInteger(kept)) : unsupported("this `retain`"),
      ),
    ]),
  };
}

/** The `ScmVersion` that a scheme is called with. */
export function scmVersion(machine: Machine, input: SchemeInput): Native {
  const { position, settings } = input;
  const exact = isExact(position);
  const shown = {
    distance: exact && settings.release < 8 ? null : BigInt(position.distance),
    dirty: position.dirty,
    branch: position.branch ?? null,
    node: shortNode(position, settings.release) ?? null,
  };
  const format = (template: Value | undefined, more: Dict): string => {
    const text = asString(template);
    if (TIME_OF_DAY.test(text)) unsupported("the time of the build or of the commit");
    const given = Object.fromEntries(entriesOf(more).map(({ key, value }) => [key, toPython(machine, value)]));
    const time = new PyDateTime(position.time, 0);
    return machine.ask(() => strFormat(text, [], { ...given, ...shown, tag: position.base, time }));
  };
  const formatter = (name: string, count: number, index: number): Native =>
    new Native(name, {
      call: ({ positional, keywords }) =>
        positional.length === count ? format(positional[index], keywords) : unsupported(`\`${name}\` with keywords`),
    });
  const nextFormatter = new Native("format_next_version", {
    call({ positional: [guess = null, template, ...more], keywords }) {
      const others = entriesOf(keywords).flatMap(({ key, value }) => (key === "fmt" ? [] : [[key, value] as const]));
      const guessed = machine.call(guess, { positional: [version, ...more], keywords: machine.dict(others) });
      return format(template ?? lookUp(keywords, "fmt") ?? NEXT_FORMAT, machine.dict([["guessed", guessed]]));
    },
  });
  const version: Native = instance("ScmVersion", {
    tag: () => tagObject(machine, position.base),
    distance: () => shown.distance,
    dirty: () => shown.dirty,
    branch: () => shown.branch,
    exact: () => exact,
    node: () => position.node ?? null,
    preformatted: () => false,
    ...(settings.release >= 9 && { short_node: () => shown.node }),
    format_with: () => formatter("format_with", 1, 0),
    format_choice: () => formatter("format_choice", 2, position.dirty ? 1 : 0),
    format_next_version: () => nextFormatter,
  });
  inputs.set(version, input);
  return version;
}

/** A `Version` of packaging, which prints as the tag does when the project turns `normalize` off. */
function tagObject(machine: Machine, text: string): Native {
  const parsed = (): Value => machine.callWith(memberOf(machine, "packaging.version", "Version"), text);
  return new Native("Version", {
    str: () => text,
    truth: () => true,
    format: (spec) => (spec === "" ? text : unsupported("a format for a `Version`")),
    attribute: (name) => attributeOf(machine, parsed(), name),
  });
}
