import { expect, test } from "vitest";
import { LimitError, NeedsPythonError } from "../../../src/errors.ts";
import { render } from "./variables.ts";

test.each([
  [
    "whitespace control",
    "{%- if distance == 0 -%}\r\n  {{ base }}\r\n{%- else -%}\r\n  {{ base }}.dev{{ distance }}\r\n{%- endif -%}\r\n",
    "1.20.3.dev7",
  ],
  [
    "filters and methods",
    "{{ branch | lower | replace('/', '.') }}{{ base.split('.')[1] | int + 1 }}",
    "feature.x y21",
  ],
  ["dates", "{{ when.strftime('%Y.%-m') }}.{{ '%03d' % when.day }}", "2023.11.014"],
  ["variables", "{{ env.BUILD }}{{ env['UNSET'] }}{{ env.get('UNSET', default=0) }}{{ 'BUILD' in env }}", "420True"],
  ["None, which default does not replace", "{{ stage | default('x') }}{{ stage or 'y' }}{{ missing }}", "Noney"],
  ["a loop's own variables", "{% set n = 0 %}{% for i in [1] %}{% set n = 5 %}{% endfor %}{{ n }}", "0"],
  ["equal keys that have no order", "{{ [none, none] | sort }}", "[None, None]"],
  ["a generator that is never read", "{{ 1 if 5 | select }}", "1"],
  ["keyword arguments", "{{ pair(b=2, a=1) }}", "(1, 2)"],
])("renders %s", (_name, template, text) => {
  expect(render(template)).toBe(text);
});

test.each([
  ["a\n{% if dirty %}", "Line 2 of the Jinja template is not valid: expected {% endif, but found its end."],
  ["{{ base", "}} is missing"],
  ["{{ bse.split('.') }}", 'uses "bse", which is undefined'],
  ["{{ env.UNSET + 1 }}", 'uses "UNSET" of a process environment, which is undefined'],
  ["{{ pair(1, c=2) }}", "pair() has no keyword argument c."],
])("explains what is wrong with %j", (template, message) => {
  expect(() => render(template)).toThrow(message);
});

test.each([
  "{% macro m() %}{% endmacro %}",
  "{% include 'x' %}",
  "{{ base | tojson }}",
  "{{ base is mapping }}",
  "{{ base.encode() }}",
  "{{ env | list }}",
  "{{ pair }}",
  "{{ true[1:] }}",
  "{{ base[1, 2] }}",
  "{{ [1] | truncate }}",
  "{% for i in [1] %}{{ base }}{% endfor %}{% set base = 1 %}",
  "{% set g = [1] | select %}{{ g | first }}{{ g | list }}",
  "{% set ns = namespace(n=1) %}{% for i in [1, 2] if ns.n %}{% set ns.n = 0 %}{% endfor %}",
])("refuses %s", (template) => {
  expect(() => render(template)).toThrow(NeedsPythonError);
});

test("reaches no JavaScript object", () => {
  const owners = ["base", "distance", "stage", "[]", "()", "{}", "env", "when", "pair", "range(1)", "namespace()"];
  const names = [
    "constructor",
    "__proto__",
    "prototype",
    "toString",
    "length",
    "call",
    "typeName",
    "date",
    "__class__",
  ];
  const expressions = names.flatMap((name) => [name, ...owners.flatMap((at) => [`${at}.${name}`, `${at}['${name}']`])]);
  const isDefined = (expression) => {
    try {
      return render(`{{ ${expression} is defined }}`) !== "False";
    } catch (error) {
      return !(error instanceof NeedsPythonError);
    }
  };
  expect(expressions.filter(isDefined)).toEqual([]);
  expect(render("{{ dict(__proto__=1) }}")).toBe("{'__proto__': 1}");
});

test.each([
  ["many rounds", "{% for a in range(99999) %}{% for b in range(99999) %}{% endfor %}{% endfor %}"],
  ["doubling", "{% set ns = namespace(s='a') %}{% for i in range(99) %}{% set ns.s = ns.s ~ ns.s %}{% endfor %}"],
  ["many large copies", "{{ (['a' * 1000000] * 100000) | map('upper') | list | length }}"],
  ["a large text taken apart", "{{ ('a' * 8000000) | list }}"],
  ["a slow comparison", `{% set a = [1] %}${"{% set a = [a, a] %}".repeat(60)}{{ a == a }}`],
  ["brackets", `{{ ${"(".repeat(5000)}1${")".repeat(5000)} }}`],
  ["a chain", `{{ 1${"+1".repeat(5000)} }}`],
  ["blocks", "{% if 1 %}".repeat(1000)],
  ["length", "a".repeat(20_001)],
])("stops at the limit for %s", (_name, template) => {
  expect(() => render(template)).toThrow(LimitError);
});
