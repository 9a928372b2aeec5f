import type { Environment } from "../environment.ts";
import { quote } from "../errors.ts";
import { unsupported } from "./exceptions.ts";
import { defineFunction } from "./functions.ts";
import { expectString, PyObject, type PyValue } from "./values.ts";

const OTHER_ATTRIBUTES =
  /^(?:_.*|clear|copy|items|keys|pop|popitem|setdefault|update|values|(?:en|de)code(?:key|value))$/;

/** `os.environ`, one variable at a time. It cannot be listed, because a build has variables that we do not see. */
export class PyEnviron extends PyObject {
  readonly typeName = "process environment";
  readonly #env: Environment;

  constructor(env: Environment) {
    super();
    this.#env = env;
  }

  override item(key: PyValue): string | undefined {
    const name = expectString(key);
    // Windows ignores the case of names.
    const fold = (text: string): string => (process.platform === "win32" ? text.toUpperCase() : text);
    return Object.entries(this.#env).find(([candidate]) => fold(candidate) === fold(name))?.[1];
  }

  override attribute(name: string): PyValue | undefined {
    if (name === "get") return defineFunction("get(key, default?)", (key, other = null) => this.item(key) ?? other);
    if (OTHER_ATTRIBUTES.test(name)) throw unsupported(`${quote(name)} of os.environ`);
    return undefined;
  }

  override equals(other: PyValue): boolean {
    if (other instanceof PyObject) throw unsupported("Comparing os.environ");
    return false;
  }
}
