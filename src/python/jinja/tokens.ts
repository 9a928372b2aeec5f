import { quote } from "../../errors.ts";
import { PythonError } from "../exceptions.ts";

export interface Token {
  /** A `symbol` is an operator or the delimiter of a tag. A string's text still has its quotes and escapes. */
  readonly kind: "text" | "symbol" | "name" | "string" | "int" | "float" | "end";
  readonly text: string;
  readonly line: number;
}

export function syntaxError(line: number, problem: string): PythonError {
  const message = `Line ${line} of the Jinja template is not valid: ${problem}.`;
  return new PythonError("TemplateSyntaxError", message, "Correct the template.");
}

/** A parser's place in the tokens. */
export class TokenStream {
  readonly #tokens: readonly Token[];
  #position = 0;

  constructor(tokens: readonly Token[]) {
    this.#tokens = tokens;
  }

  peek(ahead = 0): Token {
    return this.#tokens[this.#position + ahead] ?? { kind: "end", text: "", line: this.#tokens.at(-1)?.line ?? 1 };
  }

  next(): Token {
    const token = this.peek();
    this.#position++;
    return token;
  }

  /** Whether these symbols or keywords come next, in this order. */
  sees(...words: string[]): boolean {
    return words.every((word, ahead) => this.peek(ahead).kind !== "text" && this.peek(ahead).text === word);
  }

  eat(...words: string[]): boolean {
    if (!this.sees(...words)) return false;
    this.#position += words.length;
    return true;
  }

  /** Takes whichever of them comes next. */
  eatAny<Word extends string>(choices: readonly Word[]): Word | undefined {
    return choices.find((choice) => this.eat(...choice.split(" ")));
  }

  expect(...words: string[]): void {
    if (!this.eat(...words)) this.fail(words.join(" "));
  }

  name(): string {
    return this.peek().kind === "name" ? this.next().text : this.fail("a name");
  }

  fail(expected: string): never {
    const { kind, text, line } = this.peek();
    throw syntaxError(line, `expected ${expected}, but found ${kind === "end" ? "its end" : quote(text)}`);
  }
}
