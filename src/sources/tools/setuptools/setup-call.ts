import { isDeepStrictEqual } from "node:util";
import { type Origin, type Problem, PyverError } from "../../../errors.ts";
import { Table } from "../../../project/table.ts";
import type { TextFile } from "../../../project/text.ts";
import { handOver } from "../../../python/evaluator/library/process.ts";
import type { Machine } from "../../../python/evaluator/machine.ts";
import { type ModuleModels, Program } from "../../../python/evaluator/program.ts";
import { plainData } from "../../../python/evaluator/snapshot.ts";
import { textOf } from "../../../python/evaluator/text.ts";
import {
  Dict,
  hashOf,
  known,
  lookUp,
  Unknowable,
  Unknown,
  unsupported,
  type Value,
} from "../../../python/evaluator/values.ts";
import { askPatiently, type Effects, effectsOf } from "../../shared/build/effects.ts";
import { CheckoutHost } from "../../shared/python/checkout-host.ts";
import type { PythonContext, PythonValue } from "../../shared/python/value.ts";
import { dunamaiModel } from "../tag-calls.ts";
import { versioneerModel } from "../versioneer/model.ts";
import { overrideByScript, overrideInWords } from "./overrides.ts";
import { isLegacy, searchPaths } from "./search-paths.ts";

/** Projects keep a copy of these, which is recognised by its name rather than evaluated. */
const VENDORED = ["versioneer"];

/** Classic scikit-build hands its keywords on to setuptools. */
const WRAPPERS: ModuleModels = { skbuild: (machine) => ({ setup: handOver(machine, "setup") }) };

/** What the backend puts in `sys.argv` each time that it runs the script. */
const ARGUMENTS = {
  egg_info: ["egg_info"],
  sdist: ["sdist", "--formats", "gztar", "--dist-dir", "dist/.tmp"],
  bdist_wheel: ["bdist_wheel", "--dist-dir", "dist/.tmp"],
};

export type Command = keyof typeof ARGUMENTS;

interface Run {
  readonly command?: Command;
  readonly modules?: ModuleModels;
}

const KEYWORD_LIKE = /\b\w{1,100}(?==[^=]|["'][:\]])/g;
const REQUIREMENT_LIKE = /(?<=["'])[\w-]{1,100}(?= ?[<>=~]=|["'] ?[\],)])/g;

/** A call of a function that is imported from outside the project. */
interface ExternalCall {
  /** Its dotted name, however it was imported. */
  readonly callee: string;
  readonly args: unknown[];
  readonly keywords: Readonly<Record<string, unknown>>;
}

/** The arguments that setup.py gives to `setup()`. Each method throws `NeedsPythonError` for what cannot be known. */
export class SetupCall {
  readonly file: TextFile;
  readonly #host: CheckoutHost;
  readonly #program: Program;

  readonly #context: PythonContext;
  readonly #run: Run;
  #outcome: { effects: Effects; override: PyverError | undefined } | PyverError | undefined;

  constructor(context: PythonContext, file: TextFile, run: Run = {}) {
    const { project } = context;
    this.file = file;
    this.#context = context;
    this.#run = run;
    this.#host = new CheckoutHost(context);
    this.#program = new Program(this.#host, this.#host.source(file.path), {
      isScript: true,
      searchPaths: searchPaths(project),
      external: VENDORED,
      modules: { ...WRAPPERS, ...versioneerModel(project, file), ...dunamaiModel(context), ...run.modules },
      argv: [isLegacy(project) ? "setup.py" : "-c", ...ARGUMENTS[run.command ?? "egg_info"]],
    });
  }

  /** The same script, run with models of modules from outside the project. */
  withModules(modules: ModuleModels): SetupCall {
    return new SetupCall(this.#context, this.file, { ...this.#run, modules: { ...this.#run.modules, ...modules } });
  }

  /** Asks about a keyword's value as the evaluator has it, so that a function can be called. Absence is None. */
  inspect<T>(keyword: string, question: (machine: Machine, value: Value) => T): T {
    return this.#ask(keyword, (machine, keywords) => question(machine, lookUp(keywords, keyword) ?? null)).value;
  }

  /** Whether the keyword is given, with a value other than None. */
  has(keyword: string): boolean {
    return this.#ask(keyword, (_, keywords) => {
      const value = lookUp(keywords, keyword) ?? null;
      if (value instanceof Unknown && mayBeAbsent(keywords, keyword, value)) known(value);
      return value !== null;
    }).value;
  }

  /** Every keyword that is given, or may be. */
  keywords(): string[] {
    const lists = this.#askEach("its keywords", (_, keywords) => {
      const { open, entries } = known(keywords);
      if (open && (!open.isBranch || open.wants)) throw new Unknowable(open);
      // When the script chooses between dicts of its own, their keys are among its words.
      const chosen = open ? (this.file.text.match(KEYWORD_LIKE) ?? []) : [];
      return [...[...entries.values()].map(({ key }) => String(key)), ...chosen];
    });
    return [...new Set(lists.value.flat())];
  }

  origin(keyword: string): Origin {
    const origins = this.#askEach(keyword, (_, keywords) => keywords.entries.get(hashOf(keyword))?.origin).value;
    return { file: this.file.name, ...origins.find(Boolean), setting: keyword };
  }

  keyword(keyword: string): PythonValue | undefined {
    const { value, failure } = this.#ask(keyword, (machine, keywords) => {
      const given = lookUp(keywords, keyword);
      // JavaScript would forget the `.0` of a float.
      if (keyword === "version" && typeof given === "number") return textOf(machine, given);
      return given === undefined ? undefined : plainData(machine, given);
    });
    if (value === undefined) return undefined;
    return {
      value,
      origin: this.origin(keyword),
      buildFailure: this.#host.decodeFailure ?? failure,
      locate: () =>
        this.#host.locate(value, (changed) => new SetupCall(changed, this.file, this.#run).keyword(keyword)?.value),
    };
  }

  /** A keyword that takes a dict; empty when it is absent or None. */
  table(keyword: string): Table {
    const origin = { ...this.origin(keyword), setting: undefined };
    return Table.at(origin, { [keyword]: this.keyword(keyword)?.value ?? undefined }).table(keyword);
  }

  /** One key of such a dict, whatever its other keys hold. */
  nestedTable(keyword: string, key: string): Table {
    const { value } = this.#ask(keyword, (machine, keywords) => {
      const outer = lookUp(keywords, keyword) ?? null;
      const inner = outer instanceof Dict ? lookUp(outer, key) : known(outer);
      return plainData(machine, inner ?? null) ?? undefined;
    });
    return Table.at(this.origin(keyword), { [key]: value }).table(key);
  }

  /** Set when the keyword's value is exactly what such a call returns. */
  callOf(keyword: string): ExternalCall | undefined {
    return this.#ask(keyword, (machine, keywords) => {
      const value = lookUp(keywords, keyword);
      if (!(value instanceof Unknown)) return undefined;
      if (value.cause.wants) known(value);
      if (value.name === undefined || !value.args) return undefined;
      const args = value.args.positional.map((argument) => plainData(machine, argument));
      return {
        callee: value.name,
        args,
        keywords: plainData(machine, value.args.keywords) as ExternalCall["keywords"],
      };
    }).value;
  }

  /** Where `setup_requires` cannot be known, every string in the file that could be a requirement stands in for it. */
  setupRequires(): string[] {
    const lists = this.#askEach("setup_requires", (machine, keywords) => {
      const listed = machine.attempt([], () => plainData(machine, lookUp(keywords, "setup_requires") ?? ""));
      return listed instanceof Unknown ? this.file.text.match(REQUIREMENT_LIKE) : listed;
    });
    return lists.value.flat().flatMap((text) => String(text ?? "").split("\n"));
  }

  /** The commands that `cmdclass` replaces. Where that is not known, `sdist` may be one. */
  commandNames(): string[] {
    const lists = this.#askEach("cmdclass", (_, keywords) => {
      const commands = lookUp(keywords, "cmdclass") ?? null;
      if (commands instanceof Dict && !commands.open)
        return [...commands.entries.values()].map(({ key }) => String(key));
      return commands === null ? [] : ["sdist"];
    });
    return lists.value.flat();
  }

  /** Whether any of the code that has been run has a match. */
  mentions(pattern: RegExp): boolean {
    return [...this.#host.sources.values()].some(({ text }) => pattern.test(text));
  }

  /**
   * What the script does to files and variables; undefined when that is assumed not to matter. Refuses a script that
   * changes the version in ways that are not followed.
   */
  effects(): Effects | undefined {
    const { sources } = this.#host;
    this.#outcome ??= askPatiently(this.#program, this.file.name, (machine, _, followsAll) => {
      const effects = effectsOf(machine, followsAll);
      return { effects, override: overrideByScript(machine, sources.values(), followsAll) };
    });
    const outcome = this.#outcome;
    const override = outcome instanceof PyverError ? overrideInWords(sources.values()) : outcome.override;
    if (override) throw override;
    if (!(outcome instanceof PyverError)) return outcome.effects;
    const message = "setup.py could not be followed past this line, and is taken to leave the version alone.";
    this.#host.assume({ message, file: outcome.file, line: outcome.line });
    return undefined;
  }

  /** Several calls may be reached, such as one in `try` and one in `except`. They have to agree. */
  #ask<T>(
    keyword: string,
    question: (machine: Machine, keywords: Dict) => T,
  ): { value: T; failure: Problem | undefined } {
    const { value, failure } = this.#askEach(keyword, question, (answers) => {
      if (answers.some((answer) => !isDeepStrictEqual(answer, answers[0])))
        unsupported("which of several calls is made");
    });
    return { value: value[0] as T, failure };
  }

  #askEach<T>(
    topic: string,
    question: (machine: Machine, keywords: Dict) => T,
    check?: (answers: T[]) => void,
  ): { value: T[]; failure: Problem | undefined } {
    const subject = topic.includes(" ") ? "The call of `setup()`" : `\`${topic}\` in \`setup()\``;
    return this.#program.ask(subject, { file: this.file.name }, (machine) => {
      const answers = argumentsOfCalls(machine).map((keywords) => question(machine, keywords));
      check?.(answers);
      return answers;
    });
  }
}

function mayBeAbsent(keywords: Dict, keyword: string, value: Unknown): boolean {
  return !keywords.entries.has(hashOf(keyword)) || (keywords.blurred !== undefined && value.name === undefined);
}

function argumentsOfCalls({ setupCalls, skipped, control }: Machine): Dict[] {
  if (setupCalls.length === 0) {
    const [wants] = skipped;
    throw new Unknowable({ ...control.cause("a call of setuptools' `setup()`, and none was found"), wants });
  }
  return setupCalls.map(({ args, cause }) => {
    if (!args) throw new Unknowable(cause);
    return args.keywords;
  });
}
