import { quote } from "../../errors.ts";
import { PythonError } from "../exceptions.ts";
import { decodeEscapes } from "../syntax/strings.ts";

/** Reads a pattern or a replacement template from left to right. */
export class Scanner {
  readonly #text: string;
  readonly #role: string;
  #position = 0;

  constructor(text: string, role: "regular expression" | "replacement") {
    this.#text = text;
    this.#role = role;
  }

  get isAtEnd(): boolean {
    return this.#position >= this.#text.length;
  }

  sees(text: string): boolean {
    return this.#text.startsWith(text, this.#position);
  }

  eat(text: string): boolean {
    if (!this.sees(text)) return false;
    this.#position += text.length;
    return true;
  }

  /** `expected` must be sticky. */
  read(expected: RegExp): RegExpExecArray | undefined {
    expected.lastIndex = this.#position;
    const match = expected.exec(this.#text) ?? undefined;
    this.#position += match?.[0].length ?? 0;
    return match;
  }

  /** One whole character. `problem` says what is wrong if the text ends here. */
  next(problem: string): string {
    return this.read(/./suy)?.[0] ?? this.fail(problem);
  }

  until(terminator: string): string {
    let text = "";
    while (!this.eat(terminator)) text += this.next(`${terminator} is missing`);
    return text;
  }

  /** After a backslash: `\n` and its kin, or an octal escape of the given shape. */
  characterEscape(octal: RegExp): string | undefined {
    const code = (this.read(octal) ?? this.read(/[abfnrtv\\]/y))?.[0];
    if (code === undefined) return undefined;
    return Number(code) > 377 ? this.fail(`\\${code} is above \\377`) : decodeEscapes(`\\${code}`, "");
  }

  /** After a backslash: a character that needs no escape. Letters and digits are reserved. */
  plainEscape(): string {
    const character = this.next("it ends with a backslash");
    return /[a-z\d]/i.test(character) ? this.fail(`\\${character} is a bad escape`) : character;
  }

  fail(problem: string): never {
    throw new PythonError(
      "re.error",
      `${quote(this.#text)} is not a valid ${this.#role}: ${problem} (near character ${this.#position}).`,
      "Write it in the syntax of Python's re module.",
    );
  }
}
