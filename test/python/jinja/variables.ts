import { PyDateTime } from "../../../src/python/datetime.ts";
import { PyEnviron } from "../../../src/python/environ.ts";
import { defineFunction } from "../../../src/python/functions.ts";
import { renderTemplate } from "../../../src/python/jinja/index.ts";
import { PyTuple } from "../../../src/python/values.ts";

/** Renders with the same variables as `render`. */
export const SCRIPT = `
import datetime, jinja2, os, warnings
warnings.simplefilter("ignore")
os.environ["BUILD"] = "42"
def answer(template):
    return jinja2.Template(template).render(
        base="1.20.3", branch="Feature/x y", stage=None, distance=7, dirty=False, env=os.environ,
        when=datetime.datetime.fromtimestamp(1_700_000_000, datetime.timezone.utc),
        pair=lambda a, b=None: (a, b))`;

export function render(template) {
  return renderTemplate(template, {
    base: "1.20.3",
    branch: "Feature/x y",
    stage: null,
    distance: 7n,
    dirty: false,
    env: new PyEnviron({ BUILD: "42" }),
    when: new PyDateTime(new Date(1_700_000_000_000), 0),
    pair: defineFunction("pair(a, b?)", (a, b = null) => new PyTuple([a, b])),
  });
}
