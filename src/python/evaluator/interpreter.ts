import { type Origin, PyverError } from "../../errors.ts";
import { isLiteral } from "../syntax/literal-eval.ts";
import { MAX_STATEMENT_LENGTH, parseChunk } from "../syntax/parse.ts";
import { type Chunk, splitStatements } from "../syntax/split.ts";
import type { Statement } from "../syntax/tree.ts";
import { callValue } from "./calls.ts";
import { escapeValues } from "./escape.ts";
import { evaluate } from "./expressions.ts";
import { Library } from "./library/index.ts";
import { answerOfGit } from "./library/subprocess.ts";
import { Machine } from "./machine.ts";
import { runOpaque } from "./opaque.ts";
import { executeStatement } from "./statements.ts";
import {
  type Arguments,
  type Cause,
  type Closure,
  type Module,
  type Scope,
  unsupported,
  type Value,
} from "./values.ts";

/**
 * Runs Python code on values that may be unknown. Whatever it does know is what CPython would compute, provided that
 * the build succeeds.
 */
export class Interpreter extends Machine {
  readonly #library = new Library(this);
  readonly #active: Closure[] = [];

  call(callee: Value, args: Arguments): Value {
    return this.control.nested(() => answerOfGit(this, callee, args) ?? callValue(this, callee, args, this.#active));
  }

  execute(statements: readonly Statement[], scope: Scope): void {
    for (const statement of statements) this.control.nested(() => executeStatement(this, scope, statement));
  }

  executeText(text: string, scope: Scope): void {
    const { origin } = this.control;
    try {
      this.execute(this.#parse(text, scope), scope);
    } finally {
      this.control.origin = origin;
    }
  }

  evaluateText(text: string, scope: Scope, only?: "literal"): Value {
    const [statement, extra] = this.#parse(text.trim(), scope);
    const expression = statement?.kind === "expression" && !extra ? statement.value : undefined;
    if (only && !(expression && isLiteral(expression))) unsupported("`literal_eval` of text that is not a literal");
    return expression ? evaluate(this, scope, expression) : runOpaque(this, scope, text);
  }

  escape(values: readonly Value[], cause: Cause): void {
    escapeValues(this, values, cause);
  }

  library(name: string): Module | undefined {
    return this.#library.module(name);
  }

  #parse(text: string, { file }: Scope): Statement[] {
    const { control, session } = this;
    const origin: Origin = file === undefined ? control.origin : { file };
    const statements =
      session.parsed.get(text) ??
      this.#split(text, origin).flatMap((chunk) => {
        control.origin = file === undefined ? origin : { file, line: chunk.line };
        control.spend(1 + Math.min(chunk.code.length, MAX_STATEMENT_LENGTH) / 10);
        return parseChunk(chunk);
      });
    session.parsed.set(text, statements);
    return statements;
  }

  #split(text: string, origin: Origin): Chunk[] {
    try {
      return splitStatements(text, origin);
    } catch (error) {
      const mayBeSurvived = this.control.isInTry || this.control.doubtAbout() !== undefined;
      if (error instanceof PyverError && mayBeSurvived) return [{ code: text, line: 1 }];
      throw error;
    }
  }
}
