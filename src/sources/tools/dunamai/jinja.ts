import type { Environment } from "../../../environment.ts";
import { NeedsPythonError, quote } from "../../../errors.ts";
import { isTruthy } from "../../../python/comparison.ts";
import { PyDateTime } from "../../../python/datetime.ts";
import { PyEnviron } from "../../../python/environ.ts";
import { PythonError, unsupported } from "../../../python/exceptions.ts";
import { defineFunction } from "../../../python/functions.ts";
import { renderTemplate } from "../../../python/jinja/index.ts";
import { toInt } from "../../../python/numbers.ts";
import { str } from "../../../python/repr.ts";
import { iterate } from "../../../python/sequences.ts";
import { expectInt, expectString, type Keywords, PyObject, type PyValue } from "../../../python/values.ts";
import { compactTimestamp, escapeBranch, serialize } from "./serialize.ts";
import type { Settings, Spelling } from "./settings.ts";
import { spellPep440, spellPvp, spellSemver } from "./styles.ts";
import { bump, bumpBase, type DynamicVersion } from "./version.ts";

/** The two plugins give a template the same names, with small differences in what they hold. */
export type Dialect = "uv" | "poetry";

interface Surroundings {
  readonly env: Environment;
  readonly settings: Settings;
  readonly dialect: Dialect;
  readonly extra?: Keywords;
}

export function renderJinja(template: string, version: DynamicVersion, surroundings: Surroundings): string {
  const { env, settings, dialect, extra } = surroundings;
  const [imported] = settings.table.tables("format-jinja-imports");
  if (imported) {
    throw new NeedsPythonError(
      `The template imports the Python module ${quote(imported.requiredString("module"))}.`,
      settings.table.origin("format-jinja-imports"),
    );
  }
  // Only uv-dynamic-versioning carries its settings into the template.
  const spelling = dialect === "uv" ? settings.spelling : {};
  const [major = 0n, minor = 0n, patch = 0n] = releaseNumbers(version.base, dialect);
  const { epoch, ...fields } = fieldsOf(version);
  return renderTemplate(template, {
    ...fields,
    ...HELPERS,
    major,
    minor,
    patch,
    // For a template the plugins bump in a way that leaves no mark on the version.
    version: new PyVersion({ ...version, leadsUp: false }, spelling),
    branch_escaped: version.branch === undefined ? null : escapeBranch(version.branch, spelling.escapeWith),
    timestamp: version.timestamp ? compactTimestamp(version.timestamp) : null,
    env: new PyEnviron(env),
    ...extra,
  });
}

function releaseNumbers(base: string, dialect: Dialect): bigint[] {
  const parts = base.split(".", 3);
  if (parts.length < 3 && dialect === "uv") {
    throw new PythonError(
      "IndexError",
      `uv-dynamic-versioning cannot render a template for ${quote(base)}, which has fewer than three numbers.`,
      "Tag versions with three numbers, or use `format`.",
    );
  }
  return parts.map((part) => {
    try {
      return toInt(part);
    } catch (error) {
      if (error instanceof PythonError) return 0n;
      throw error;
    }
  });
}

function fieldsOf(version: DynamicVersion): Keywords {
  return {
    base: version.base,
    epoch: version.epoch ?? null,
    stage: version.stage ?? null,
    revision: version.revision ?? null,
    tagged_metadata: version.taggedMetadata ?? null,
    distance: BigInt(version.distance),
    commit: version.commit ?? null,
    dirty: version.dirty ?? null,
    branch: version.branch ?? null,
    timestamp: version.timestamp ? new PyDateTime(version.timestamp, 0) : null,
  };
}

/** Converts an argument unless it is None. */
function optional<T>(value: PyValue | undefined, convert: (value: PyValue) => T): T | undefined {
  return value === null || value === undefined ? undefined : convert(value);
}

function texts(value: PyValue | undefined): string[] {
  return optional(value, iterate)?.map((item) => str(item)) ?? [];
}

const HELPERS: Keywords = {
  bump_version: defineFunction("bump_version(base, index?, increment?)", (base, index = -1n, increment = 1n) =>
    bumpBase(expectString(base), Number(expectInt(index)), expectInt(increment)),
  ),
  serialize_pep440: defineFunction(
    "serialize_pep440(base, stage?, revision?, post?, dev?, epoch?, metadata?)",
    (base, stage, revision, post, dev, epoch, metadata) =>
      spellPep440({
        base: str(base),
        stage: optional(stage, expectString),
        revision: optional(revision, str),
        post: optional(post, str),
        dev: optional(dev, str),
        epoch: optional(epoch, str),
        metadata: texts(metadata),
      }),
  ),
  serialize_semver: defineFunction("serialize_semver(base, pre?, metadata?)", (base, pre, metadata) =>
    spellSemver(str(base), texts(pre), texts(metadata)),
  ),
  serialize_pvp: defineFunction("serialize_pvp(base, metadata?)", (base, metadata) =>
    spellPvp(str(base), texts(metadata)),
  ),
};

/** dunamai's `Version` object. */
class PyVersion extends PyObject {
  readonly typeName = "Version";
  readonly #version: DynamicVersion;
  readonly #spelling: Spelling;

  constructor(version: DynamicVersion, spelling: Spelling) {
    super();
    this.#version = version;
    this.#spelling = spelling;
  }

  override str(): string {
    return serialize(this.#version, this.#spelling);
  }

  override equals(): boolean {
    throw unsupported("Comparing `version`");
  }

  override attribute(name: string): PyValue {
    const fields = fieldsOf(this.#version);
    if (Object.hasOwn(fields, name)) return fields[name] ?? null;
    if (name === "serialize") return this.#serializeMethod();
    if (name !== "bump") throw unsupported(`The attribute ${quote(name)} of \`version\``);
    return defineFunction("bump(index?, increment?, smart?)", (index = -1n, increment = 1n, smart = false) => {
      const bumped = this.#bumped(Number(expectInt(index)), expectInt(increment), isTruthy(smart));
      return new PyVersion(bumped, this.#spelling);
    });
  }

  #bumped(index: number, increment: bigint, smart: boolean): DynamicVersion {
    if (smart && this.#version.distance === 0) return this.#version;
    return { ...bump(this.#version, index, increment), leadsUp: smart || this.#version.leadsUp };
  }

  #serializeMethod(): PyValue {
    const own = this.#spelling;
    const signature =
      "serialize(metadata?, dirty?, format?, style?, bump?, tagged_metadata?, commit_prefix?, escape_with?)";
    return defineFunction(signature, (metadata, dirty, format, style, bumps = false, tagged, prefix, escapeWith) => {
      const or = <T>(
        value: PyValue | undefined,
        convert: (value: PyValue) => T,
        otherwise: T | undefined,
      ): T | undefined => (value === undefined ? otherwise : optional(value, convert));
      // Only False itself turns metadata off.
      const asSwitch = (value: PyValue): boolean | undefined =>
        value === false ? false : isTruthy(value) || undefined;
      const refuse = (): never => {
        throw unsupported("The `style` argument of `version.serialize`");
      };
      return serialize(isTruthy(bumps) ? this.#bumped(-1, 1n, true) : this.#version, {
        metadata: or(metadata, asSwitch, own.metadata),
        dirty: or(dirty, isTruthy, own.dirty),
        format: or(format, expectString, own.format),
        style: or(style, refuse, own.style),
        taggedMetadata: or(tagged, isTruthy, own.taggedMetadata),
        commitPrefix: or(prefix, str, own.commitPrefix),
        escapeWith: or(escapeWith, expectString, own.escapeWith),
      });
    });
  }
}
