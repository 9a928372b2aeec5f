import type { Environment } from "../../../environment.ts";
import { normalizeName } from "../../../project/build-system.ts";
import { Table } from "../../../project/table.ts";
import { parseTomlValues } from "../../../project/toml.ts";
import type { Release } from "./release.ts";

export interface Variable {
  readonly name: string;
  readonly value: string;
}

/** The tool's variables, where one that ends in `_FOR_<PROJECT>` goes before the general one. */
export class Variables {
  readonly #env: Environment;
  readonly #release: Release;
  readonly #project: string | undefined;

  constructor(env: Environment, release: Release, project: string | undefined) {
    this.#env = env;
    this.#release = release;
    this.#project = project;
  }

  /** The name that goes before all others. */
  strongestName(setting: string, tool = "SETUPTOOLS_SCM"): string {
    if (this.#project === undefined) return `${tool}_${setting}`;
    const suffix = this.#release === 7 ? this.#project : normalizeName(this.#project).replaceAll("-", "_");
    return `${tool}_${setting}_FOR_${suffix.toUpperCase()}`;
  }

  read(setting: string): Variable | undefined {
    for (const name of this.#candidates(setting)) {
      const value = this.#env[name];
      if (value !== undefined) return { name, value };
    }
    return undefined;
  }

  /** A variable that has no form for one project. */
  general(setting: string): string | undefined {
    return new Variables(this.#env, this.#release, undefined).read(setting)?.value;
  }

  /** A variable that holds TOML, as a document or as one inline table. */
  table(setting: string): Table {
    const { name, value } = this.read(setting) ?? {};
    const origin = { setting: name };
    if (!value) return Table.at(origin, undefined);
    if (!value.startsWith("{")) return Table.at(origin, parseTomlValues(value, origin));
    return Table.at(origin, Table.at(origin, parseTomlValues(`table=${value}`, origin)).table("table").values);
  }

  #candidates(setting: string): string[] {
    const tools = this.#release < 10 ? ["SETUPTOOLS_SCM"] : ["SETUPTOOLS_SCM", "VCS_VERSIONING"];
    const scoped = tools.map((tool) => this.strongestName(setting, tool));
    const general = tools.map((tool) => `${tool}_${setting}`);
    const respelled = general.flatMap((name) => this.#respelled(`${name}_FOR_`));
    if (this.#release < 9) return [...scoped, ...general];
    return this.#release === 9 ? [...scoped, ...respelled, ...general] : [...scoped, ...general, ...respelled];
  }

  /** The names that spell the project in another case, or with other separators. */
  #respelled(prefix: string): string[] {
    const project = this.#project && normalizeName(this.#project);
    return Object.keys(this.#env).filter(
      (name) => name.startsWith(prefix) && normalizeName(name.slice(prefix.length)) === project,
    );
  }
}
