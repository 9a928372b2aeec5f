import {
  ConfigurationError,
  __commonJS,
  __toESM,
  quote
} from "./errors.js";

// node_modules/fastest-levenshtein/mod.js
var require_mod = __commonJS({
  "node_modules/fastest-levenshtein/mod.js"(exports) {
    "use strict";
    exports.__esModule = true;
    exports.distance = exports.closest = void 0;
    var peq = new Uint32Array(65536);
    var myers_32 = function(a, b) {
      var n = a.length;
      var m = b.length;
      var lst = 1 << n - 1;
      var pv = -1;
      var mv = 0;
      var sc = n;
      var i = n;
      while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
      }
      for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= (eq & pv) + pv ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
          sc++;
        }
        if (pv & lst) {
          sc--;
        }
        mv = mv << 1 | 1;
        pv = pv << 1 | ~(xv | mv);
        mv &= xv;
      }
      i = n;
      while (i--) {
        peq[a.charCodeAt(i)] = 0;
      }
      return sc;
    };
    var myers_x = function(b, a) {
      var n = a.length;
      var m = b.length;
      var mhc = [];
      var phc = [];
      var hsize = Math.ceil(n / 32);
      var vsize = Math.ceil(m / 32);
      for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
      }
      var j = 0;
      for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
          peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
          var eq = peq[a.charCodeAt(i)];
          var pb = phc[i / 32 | 0] >>> i & 1;
          var mb = mhc[i / 32 | 0] >>> i & 1;
          var xv = eq | mv_1;
          var xh = ((eq | mb) & pv_1) + pv_1 ^ pv_1 | eq | mb;
          var ph = mv_1 | ~(xh | pv_1);
          var mh = pv_1 & xh;
          if (ph >>> 31 ^ pb) {
            phc[i / 32 | 0] ^= 1 << i;
          }
          if (mh >>> 31 ^ mb) {
            mhc[i / 32 | 0] ^= 1 << i;
          }
          ph = ph << 1 | pb;
          mh = mh << 1 | mb;
          pv_1 = mh | ~(xv | ph);
          mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
          peq[b.charCodeAt(k)] = 0;
        }
      }
      var mv = 0;
      var pv = -1;
      var start = j * 32;
      var vlen = Math.min(32, m - start) + start;
      for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
      }
      var score = m;
      for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = phc[i / 32 | 0] >>> i & 1;
        var mb = mhc[i / 32 | 0] >>> i & 1;
        var xv = eq | mv;
        var xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += ph >>> m - 1 & 1;
        score -= mh >>> m - 1 & 1;
        if (ph >>> 31 ^ pb) {
          phc[i / 32 | 0] ^= 1 << i;
        }
        if (mh >>> 31 ^ mb) {
          mhc[i / 32 | 0] ^= 1 << i;
        }
        ph = ph << 1 | pb;
        mh = mh << 1 | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
      }
      for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
      }
      return score;
    };
    var distance2 = function(a, b) {
      if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
      }
      if (b.length === 0) {
        return a.length;
      }
      if (a.length <= 32) {
        return myers_32(a, b);
      }
      return myers_x(a, b);
    };
    exports.distance = distance2;
    var closest = function(str, arr) {
      var min_distance = Infinity;
      var min_index = 0;
      for (var i = 0; i < arr.length; i++) {
        var dist = distance2(str, arr[i]);
        if (dist < min_distance) {
          min_distance = dist;
          min_index = i;
        }
      }
      return arr[min_index];
    };
    exports.closest = closest;
  }
});

// src/project/suggest.ts
var import_fastest_levenshtein = __toESM(require_mod(), 1);
function suggest(given, known) {
  const folded = given.slice(0, 100).toLowerCase().replaceAll("_", "-");
  const [nearest] = known.map((name) => ({ name, edits: (0, import_fastest_levenshtein.distance)(folded, name.toLowerCase().replaceAll("_", "-")) })).filter(({ name, edits }) => edits <= Math.max(1, Math.min(3, Math.floor(name.length / 3)))).sort((a, b) => a.edits - b.edits);
  const choices = `Use one of: ${known.join(", ")}.`;
  return nearest ? `Did you mean "${nearest.name}"? ${choices}` : choices;
}

// src/project/table.ts
function isTable(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);
}
var Table = class _Table {
  values;
  /** False for a table that was asked for but is not there. */
  exists;
  #locate;
  constructor(values, locate) {
    this.values = values ?? {};
    this.exists = values !== void 0;
    this.#locate = locate;
  }
  /** Settings that all come from one place, such as an input or a call in setup.py. */
  static at(origin, values) {
    return new _Table(values, (keys) => ({
      ...origin,
      setting: [origin.setting, ...keys].filter(Boolean).join(".") || void 0
    }));
  }
  /** This table with `other`'s keys laid over it. */
  overlaidWith(other) {
    if (!other.exists) return this;
    return new _Table({ ...this.values, ...other.values }, (keys) => {
      const theirs = keys[0] === void 0 ? !this.exists : other.has(keys[0]);
      return (theirs ? other : this).origin(...keys);
    });
  }
  /** The same table with only the named keys. */
  pick(keys) {
    const kept = Object.entries(this.values).filter(([key]) => keys.includes(key));
    return new _Table(kept.length > 0 ? Object.fromEntries(kept) : void 0, this.#locate);
  }
  origin(...keys) {
    return this.#locate(keys);
  }
  keys() {
    return Object.keys(this.values);
  }
  has(key) {
    return this.get(key) !== void 0;
  }
  get(key) {
    return Object.hasOwn(this.values, key) ? this.values[key] : void 0;
  }
  string(key) {
    return this.#typed(key, "a string", (value) => typeof value === "string");
  }
  requiredString(key) {
    const value = this.string(key);
    if (value !== void 0) return value;
    throw new ConfigurationError(`The key "${key}" is missing.`, "Add it.", this.origin());
  }
  boolean(key) {
    return this.#typed(key, "true or false", (value) => typeof value === "boolean");
  }
  integer(key) {
    return this.#typed(key, "a whole number", (value) => Number.isInteger(value));
  }
  strings(key) {
    const isStrings = (value) => Array.isArray(value) && value.every((item) => typeof item === "string");
    return this.#typed(key, "a list of strings", isStrings);
  }
  choice(key, choices) {
    const value = this.string(key);
    const chosen = choices.find((choice) => choice === value);
    if (value === void 0 || chosen !== void 0) return chosen;
    throw new ConfigurationError(`${quote(value)} is not a known value.`, suggest(value, choices), this.origin(key));
  }
  /** A nested table; empty when it is absent. */
  table(key, ...deeper) {
    const nested = new _Table(this.#typed(key, "a table", isTable), (keys) => this.origin(key, ...keys));
    return deeper.reduce((table, next) => table.table(next), nested);
  }
  /** An array of tables; empty when it is absent. */
  tables(key) {
    const isTables = (value) => Array.isArray(value) && value.every(isTable);
    return (this.#typed(key, "a list of tables", isTables) ?? []).map(
      (values, index) => new _Table(values, (keys) => this.origin(key, String(index), ...keys))
    );
  }
  allowOnly(known) {
    const unknown = this.keys().find((key) => !known.includes(key));
    if (unknown === void 0) return;
    throw new ConfigurationError(
      `${quote(unknown)} is not a known key.`,
      suggest(unknown, known),
      this.origin(unknown)
    );
  }
  /** The error for a value of the wrong type, for keys that take more than one. */
  wrongType(key, expected) {
    return new ConfigurationError(
      `Expected ${expected}, found ${describeValue(this.get(key))}.`,
      `Set it to ${expected}.`,
      this.origin(key)
    );
  }
  #typed(key, expected, accepts) {
    const value = this.get(key);
    if (value === void 0 || accepts(value)) return value;
    throw this.wrongType(key, expected);
  }
};
function describeValue(value) {
  if (typeof value === "string") return `the string ${quote(value)}`;
  if (Array.isArray(value)) return "a list";
  if (value instanceof Date) return "a date";
  return isTable(value) ? "a table" : String(value);
}

export {
  suggest,
  isTable,
  Table
};
