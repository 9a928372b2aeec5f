import type { Level } from "../checks/finding.ts";
import type { Environment } from "../environment.ts";
import type { Problem } from "../errors.ts";
import type { Scheme } from "../release/scheme.ts";
import type { Awaitable, RepositoryState } from "../sources/shared/history/state.ts";
import type { StepTypes } from "../sources/shared/steps/types.ts";

type Values = Readonly<Record<string, unknown>>;

/** A plain object that extends pyver. A plugin module exports one, or a list of them, as its default. */
export interface Plugin {
  readonly name: string;
  /** Chosen by `source: NAME`. */
  readonly sources?: Readonly<Record<string, PluginSource>>;
  /** Chosen by `increment: NAME`, `increment: NAME:ARGUMENT` or `scheme` in `[tool.hatch.version]`. */
  readonly schemes?: Readonly<Record<string, Scheme>>;
  /** Always run. Each key is a finding's id. */
  readonly checks?: Readonly<Record<string, PluginCheck>>;
  /** For each step, methods that `[tool.pyver.steps]` can put in its place. */
  readonly steps?: { readonly [Name in keyof PluginSteps]?: Readonly<Record<string, StepMethod<Name>>> };
}

export interface PluginProject {
  /** Absolute. */
  readonly folder: string;
  readonly name: string | undefined;
  readonly pyproject: Values;
  /** The text of a file inside the repository, by its path from the project; undefined when it is missing. */
  readFile(path: string): string | undefined;
}

export interface PluginContext extends PluginProject {
  /** The `options` input or setting. */
  readonly options: Values;
  /** Without the action's inputs and the runner's tokens. */
  readonly env: Environment;
  readonly now: Date;
}

/** The whole new text of a file, by its path from the project. pyver writes it, unless the run is dry or fails. */
export interface FileChange {
  readonly path: string;
  readonly text: string;
}

export interface PluginSource {
  read(context: PluginContext): Awaitable<string>;
  write?(context: PluginContext, version: string): Awaitable<readonly FileChange[]>;
}

export interface PluginFacts extends PluginProject {
  readonly version: string;
  readonly source: string;
  /** The release tag's name. */
  readonly tag: string | undefined;
  readonly state: RepositoryState | undefined;
}

export interface PluginCheck {
  readonly level: Level;
  run(facts: PluginFacts): Awaitable<Problem | readonly Problem[] | undefined>;
}

export type PluginSteps = StepTypes<FileChange>;

/** `parameters` holds the keys beside `method` in the step's table. */
export type StepMethod<Name extends keyof PluginSteps> = (
  input: PluginSteps[Name]["input"],
  parameters: Values,
) => Awaitable<PluginSteps[Name]["output"]>;
