import { PyDateTime } from "../../src/python/datetime.ts";
import { PyDict, PyTuple } from "../../src/python/values.ts";
import { several } from "../support/agreement.ts";

const INTS = ["0", "1", "-1", "7", "65", "255", "-1234", "1234567", "9007199254740993", `1${"0".repeat(30)}`];
const FLOATS = "0 -0 0.5 1.5 2.5 -0.004 0.1 1e-5 0.0001 1e15 1e16 1e22 1e23 999999.5 9.995 5e-324 1.7e308".split(" ");
const TEXTS = ["", "a", "1.2.3", "it's", `"it's"`, "a\\b\n\t\x7f", "é\xa0\u200b😀", "main"];

/** Values travel to Python as [type, content]. */
export const DECODE = `
import datetime as dt, warnings
warnings.simplefilter("ignore")
def decode(pair):
    kind, v = pair
    if kind == "int": return int(v)
    if kind == "float": return float(v)
    if kind == "list": return [decode(x) for x in v]
    if kind == "tuple": return tuple(decode(x) for x in v)
    if kind == "dict": return {k: decode(x) for k, x in v.items()}
    if kind != "datetime": return v
    moment = dt.datetime(1970, 1, 1, tzinfo=dt.timezone.utc) + dt.timedelta(milliseconds=v[0])
    return moment.replace(tzinfo=None) if v[1] is None else moment.astimezone(dt.timezone(dt.timedelta(minutes=v[1])))`;

export function decode([kind, content]) {
  if (kind === "int") return BigInt(content);
  if (kind === "float") return Number(content);
  if (kind === "list") return content.map(decode);
  if (kind === "tuple") return new PyTuple(content.map(decode));
  if (kind === "dict") return new PyDict(Object.entries(content).map(([key, item]) => [key, decode(item)]));
  return kind === "datetime" ? new PyDateTime(new Date(content[0]), content[1] ?? undefined) : content;
}

export function scalar(random) {
  return random.pick([
    ["int", random.pick(INTS)],
    ["int", String(random.integer(-5, 5))],
    ["float", random.pick([...FLOATS, "Infinity", "-Infinity", "NaN"])],
    ["float", String((random.fraction() - 0.3) * 10 ** random.integer(-7, 18))],
    ["plain", random.pick(TEXTS)],
    ["plain", random.pick([...TEXTS, true, false, null])],
  ]);
}

export function anyValue(random, depth = 0) {
  if (depth > 1 || random.chance(0.7)) return scalar(random);
  const items = several(random, 0, 3, () => anyValue(random, depth + 1));
  const kind = random.pick(["list", "tuple", "dict"]);
  return [kind, kind === "dict" ? Object.fromEntries(items.map((item, index) => ["abc"[index], item])) : items];
}

/** Half of them near a new year, where week numbers are hard. */
export function datetime(random) {
  const day = random.chance(0.5) ? random.integer(-7, 7) : random.integer(1, 365);
  const time = Date.UTC(random.integer(1971, 2100), 0, day, 0, 0, random.integer(0, 86_399), random.pick([0, 0, 25]));
  return ["datetime", [time, random.pick([0, 0, 330, -480, -1, null])]];
}
