import { test } from "vitest";
import { expectAgreement, mutate, samples, several } from "../../support/agreement.ts";
import { render, SCRIPT } from "./variables.ts";

const list = (text) => text.trim().split(/\s*;\s*/);

const ATOMS = list(String.raw`
  base; base; branch; stage; distance; distance; dirty; when; x; y; missing; loop; ns.n; env.BUILD; env.UNSET;
  env['BUILD']; env.get('UNSET', 'no'); 0; 1; 2; 0x1F; 1_0; 2.5; 1e3; true; None; ''; '.'; 'a' "b"; '3'; ' 4.7 ';
  'a\n\x41\q'; '%s.%s'; '{}'; []; [3, 1, 2]; ['b', 'A', '']; [[1, 2], [3, 4]]; (1,); {'a': 1}; {'a': {'b': 2}};
  range(3); base.split('.'); dict(a=1).items()`);
const SUFFIXES = list(`
  .0; [0]; [-1]; [9]; [1:]; [::-1]; ['a']; .a; .year; .split('.'); .upper(); .startswith('1'); .format(1);
  .strftime('%y%j'); .get('a'); .keys(); .index; .last; ['strip']()`);
const FILTERS = list(`
  abs; capitalize; count; d('z'); default('z', true); default(boolean=true); first; float; int; int(5); int(base=16);
  join; join('.'); join('.', attribute=0); last; length; list; lower; upper; max; min; replace('.', '-');
  replace(1, 2, 1); reverse; reverse|list; round; round(1, 'ceil'); round(0, 'floor'); sort; sort(reverse=true);
  sort(case_sensitive=true); sort(attribute='1'); string; sum; sum(start=1); trim; trim('1'); truncate(4, true, '', 0);
  truncate(10, leeway=0); format(1, 'a'); format(a=1); map('int')|list; map('string')|join('-'); map(attribute='0')|first;
  select; select|list; reject('eq', '1')|list; select('odd')|list`);
const TESTS = list(`
  defined; not defined; undefined; none; not none; true; false; boolean; integer; float; number; string; even; odd;
  lower; upper; divisibleby 7; divisibleby(2); eq 7; gt(1); in [1, 7]; sameas none`);
const OPERATORS = list("+; -; *; /; //; %; **; ~; ~; ==; !=; <; >=; in; not in; and; or");
const PIECES = [..."{}%#-+()[]'\",.:|=~ \n\r\\1a", " if ", " else ", " not ", " is ", "{{", "%}"];

function expression(random, depth) {
  const inner = () => expression(random, depth - 1);
  if (depth === 0 || random.chance(0.2)) return random.pick(ATOMS);
  return random.pick([
    () => `${inner()} ${random.pick(OPERATORS)} ${inner()}`,
    () => `${inner()} ${random.pick(OPERATORS)} ${inner()}`,
    () => `${inner()}|${random.pick(FILTERS)}`,
    () => `${inner()} | ${random.pick(FILTERS)}`,
    () => `${inner()}${random.pick(SUFFIXES)}`,
    () => `${inner()} is ${random.pick(TESTS)}`,
    () => `${inner()} if ${inner()}${random.pick(["", ` else ${inner()}`])}`,
    () => `${random.pick(["not ", "-"])}${inner()}`,
    () => random.pick([`(${inner()})`, `[${inner()}, ${inner()}]`, `pair(${inner()}, b=${inner()})`]),
  ])();
}

function template(random, depth) {
  const sign = () => random.pick(["", "", "-", "+"]);
  const tag = (text) => `{%${sign()} ${text} ${sign()}%}`;
  const name = () => random.pick(["x", "y", "base"]);
  const value = () => (random.chance(0.7) ? random.pick([name(), "1", "0"]) : expression(random, 1));
  const body = () => template(random, depth - 1);
  const otherwise = () => (random.chance(0.4) ? tag("else") + body() : "");
  const items = () => random.pick(["[1, 2]", "'ab'", "[]", "range(3) if x", value()]);
  const simple = [
    () => random.pick([" ", "\n", "\r\n", " v\t", "\xa0", "{", "}}"]),
    () => `{{${sign()} ${value()} ${random.pick(["", "-"])}}}`,
    () => `{{ ${random.pick([name(), name(), "ns and ns.n", "loop and (loop.index, loop.last, loop.previtem)"])} }}`,
    () => tag(`set ${name()} = ${value()}`),
    () => tag(random.pick(["set ns = namespace(n=0)", `set x, y = ${value()}, 2`])),
    () => `${tag("if ns")}${tag(`set ns.n = ${value()}`)}${tag("endif")}`,
    () => random.pick([`{#${sign()} c ${sign()}#}`, `${tag("raw")} {{ x }} ${tag("endraw")}`]),
  ];
  const nested = [
    () => `${tag(`if ${value()}`)}${body()}${otherwise()}${tag("endif")}`,
    () => `${tag(`if ${value()}`)}${body()}${tag(`elif ${value()}`)}${body()}${otherwise()}${tag("endif")}`,
    () => `${tag(`for ${name()} in ${items()}`)}${body()}${otherwise()}${tag("endfor")}`,
    () => `${tag(`set ${name()}`)}${body()}${tag("endset")}`,
  ];
  return several(random, 1, 3, () => random.pick(depth > 0 && random.chance(0.5) ? nested : simple)()).join("");
}

function sometimesDamaged(generate) {
  return (random) => (random.chance(0.2) ? mutate(random, generate(random), PIECES) : generate(random));
}

test("evaluates expressions as Jinja does", () => {
  const questions = samples(
    1000,
    sometimesDamaged((random) => `{{ ${expression(random, 2)} }}`),
  );
  expectAgreement({ script: SCRIPT, questions, ours: render, answered: 0.35 });
});

test("runs statements as Jinja does", () => {
  const questions = samples(
    400,
    sometimesDamaged((random) => template(random, 2)),
  );
  expectAgreement({ script: SCRIPT, questions, ours: render, answered: 0.5 });
});
