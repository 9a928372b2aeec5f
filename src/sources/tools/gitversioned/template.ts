import { quote } from "../../../errors.ts";
import { getAttribute } from "../../../python/attributes.ts";
import { PyDateTime } from "../../../python/datetime.ts";
import { checkSize, unsupported } from "../../../python/exceptions.ts";
import { formatValue, parseFormat } from "../../../python/format.ts";
import { CONVERSIONS } from "../../../python/repr.ts";
import { getItem, getSlice } from "../../../python/sequences.ts";
import { type Keywords, PyObject, PyTuple, type PyValue } from "../../../python/values.ts";
import { baseVersion, isPrerelease, publicVersion, type Version } from "../../../version/pep440.ts";
import type { Reference } from "./references.ts";

const ACCESS = /\.([A-Za-z]\w*)|\[(-?\d+)\]|\[(-?\d+)?:(-?\d+)?\]|./gs;

/** What a template may ask about. */
export interface Scope {
  readonly version: Version;
  /** How `{version}` is spelled. */
  readonly spelled: string;
  readonly reference: Reference;
  readonly isInRepository: boolean;
  readonly isDirty: boolean;
  readonly now: Date;
}

/** An object of gitversioned's, of which only the attributes given here are known. */
class Known extends PyObject {
  readonly typeName: string;
  readonly #attributes: Readonly<Record<string, PyValue | undefined>>;

  constructor(name: string, attributes: Readonly<Record<string, PyValue | undefined>>) {
    super();
    this.typeName = name;
    this.#attributes = attributes;
  }

  override attribute(name: string): PyValue {
    const value = Object.hasOwn(this.#attributes, name) ? this.#attributes[name] : undefined;
    if (value !== undefined) return value;
    throw unsupported(`${quote(`${this.typeName}.${name}`)}, which the build's own machine or objects must tell,`);
  }
}

/** gitversioned evaluates each field as Python. Attributes, indexes and slices are followed here. */
export function renderTemplate(template: string, scope: Scope): string {
  const names = namesOf(scope);
  let text = "";
  for (const part of parseFormat(template)) {
    if (typeof part === "string") text += part;
    else {
      const value = part.name.trim() === "version" ? scope.spelled : evaluate(part.name.trim(), names);
      const convert = part.conversion === undefined ? undefined : CONVERSIONS[part.conversion];
      text += formatValue(convert ? convert(value) : value, part.spec);
    }
    checkSize(text.length);
  }
  return text;
}

function evaluate(expression: string, names: Keywords): PyValue {
  const refusal = (): Error => unsupported(`The expression ${quote(expression)}`);
  const [name = ""] = /^\w*/.exec(expression) ?? [];
  let value = Object.hasOwn(names, name) ? names[name] : undefined;
  if (value === undefined) throw refusal();
  for (const [access, attribute, index, start, stop] of expression.slice(name.length).matchAll(ACCESS)) {
    if (attribute !== undefined) value = getAttribute(value, attribute);
    else if (index !== undefined) value = getItem(value, BigInt(index));
    else if (access.length > 1) value = getSlice(value, start ? BigInt(start) : null, stop ? BigInt(stop) : null);
    else throw refusal();
  }
  return value;
}

function namesOf({ version, reference, isInRepository, isDirty, now }: Scope): Keywords {
  const { timestamp, total_commits } = reference;
  const moment = timestamp === "build" ? { date: now, offsetMinutes: 0 } : timestamp;
  return {
    version: new Known("version", versionAttributes(version)),
    ref: new Known("ref", { ...reference, timestamp: moment && new PyDateTime(moment.date, moment.offsetMinutes) }),
    repo: new Known("repo", {
      is_available: isInRepository,
      is_dirty: isDirty,
      commit_count: isInRepository ? total_commits : 0n,
    }),
    env: new Known("env", { timestamp: new PyDateTime(now, 0) }),
    config: new Known("config", {}),
  };
}

export function versionAttributes(version: Version): Keywords {
  const { epoch, release, pre, post, dev, local } = version;
  const [major = 0n, minor = 0n, micro = 0n] = release;
  return {
    epoch,
    major,
    minor,
    micro,
    release: new PyTuple(release),
    pre: pre ? new PyTuple([pre.phase, pre.number]) : null,
    post: post ?? null,
    dev: dev ?? null,
    local: local ?? null,
    public: publicVersion(version),
    base_version: baseVersion(version),
    is_prerelease: isPrerelease(version),
    is_postrelease: post !== undefined,
    is_devrelease: dev !== undefined,
  };
}
