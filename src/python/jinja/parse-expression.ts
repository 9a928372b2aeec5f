import type { BinaryOperator } from "../arithmetic.ts";
import { checkDepth, unsupported } from "../exceptions.ts";
import { checkFilter } from "./filters.ts";
import { floatOf, intOf, NAMED_CONSTANTS, stringOf } from "./literals.ts";
import { testNamed } from "./tests.ts";
import type { TokenStream } from "./tokens.ts";
import type { Arguments, Comparison, Expression } from "./tree.ts";

const COMPARISONS = ["==", "!=", "<", "<=", ">", ">=", "in", "not in"] as const;
const NONE: Expression = { kind: "constant", value: null };

/** One method for each level of precedence, from the loosest to the tightest. */
export class ExpressionParser {
  readonly #tokens: TokenStream;
  #depth = 0;

  constructor(tokens: TokenStream) {
    this.#tokens = tokens;
  }

  /** One expression, or a tuple of several without parentheses. */
  tuple(item: () => Expression = () => this.expression()): Expression {
    const first = item();
    if (!this.#tokens.sees(",")) return first;
    const items = [first];
    while (this.#tokens.eat(",") && ![")", "}}", "%}"].some((closer) => this.#tokens.sees(closer))) items.push(item());
    return { kind: "tuple", items };
  }

  expression(): Expression {
    let yes = this.disjunction();
    while (this.#tokens.eat("if")) {
      const test = this.disjunction();
      const no = this.#tokens.eat("else") ? this.#nested(() => this.expression()) : undefined;
      yes = { kind: "choice", test, yes, no };
    }
    return yes;
  }

  /** An expression without an inline `if`. */
  disjunction(): Expression {
    let left = this.#conjunction();
    while (this.#tokens.eat("or")) left = { kind: "or", left, right: this.#conjunction() };
    return left;
  }

  #conjunction(): Expression {
    let left = this.#negation();
    while (this.#tokens.eat("and")) left = { kind: "and", left, right: this.#negation() };
    return left;
  }

  #negation(): Expression {
    return this.#tokens.eat("not")
      ? { kind: "not", operand: this.#nested(() => this.#negation()) }
      : this.#comparison();
  }

  #comparison(): Expression {
    const left = this.#sum();
    const rest: Comparison[] = [];
    for (let operator = this.#tokens.eatAny(COMPARISONS); operator; operator = this.#tokens.eatAny(COMPARISONS)) {
      rest.push([operator, this.#sum()]);
    }
    return rest.length === 0 ? left : { kind: "comparison", left, rest };
  }

  #sum(): Expression {
    return this.#binary(["+", "-"], () => this.#concatenation());
  }

  #concatenation(): Expression {
    const first = this.#product();
    const items = [first];
    while (this.#tokens.eat("~")) items.push(this.#product());
    return items.length === 1 ? first : { kind: "concatenation", items };
  }

  /** Unlike Python's, a power groups to the left and binds less tightly than a sign. */
  #product(): Expression {
    return this.#binary(["*", "/", "//", "%"], () => this.#binary(["**"], () => this.#filtered(this.#signed())));
  }

  #binary(operators: readonly BinaryOperator[], operand: () => Expression): Expression {
    let left = operand();
    for (let operator = this.#tokens.eatAny(operators); operator; operator = this.#tokens.eatAny(operators)) {
      left = { kind: "binary", operator, left, right: operand() };
    }
    return left;
  }

  #filtered(start: Expression): Expression {
    for (let subject = start; ; ) {
      if (this.#tokens.eat("|")) subject = this.#filter(subject);
      else if (this.#tokens.eat("is", "not")) subject = { kind: "not", operand: this.#test(subject) };
      else if (this.#tokens.eat("is")) subject = this.#test(subject);
      else if (this.#tokens.sees("(")) subject = { kind: "call", callee: subject, ...this.#arguments() };
      else return subject;
    }
  }

  #filter(subject: Expression): Expression {
    const name = this.#tokens.name();
    checkFilter(name);
    return { kind: "filter", name, ...this.#arguments(subject) };
  }

  /** A test's one argument needs no parentheses: `is divisibleby 3`. */
  #test(subject: Expression): Expression {
    const name = this.#tokens.name();
    testNamed(name);
    const { kind, text } = this.#tokens.peek();
    if (text === "is") this.#tokens.fail("parentheses around the first test");
    const hasBareArgument = kind === "symbol" ? "[{".includes(text) : !["else", "or", "and"].includes(text);
    if (!hasBareArgument) return { kind: "test", name, ...this.#arguments(subject) };
    return { kind: "test", name, args: [subject, this.#nested(() => this.#postfixed())], keywords: new Map() };
  }

  #signed(): Expression {
    const sign = this.#tokens.eatAny(["+", "-"]);
    return this.#nested(() => (sign ? { kind: sign, operand: this.#signed() } : this.#postfixed()));
  }

  #postfixed(): Expression {
    for (let owner = this.#primary(); ; ) {
      if (this.#tokens.eat(".")) owner = this.#member(owner);
      else if (this.#tokens.eat("[")) owner = this.#subscript(owner);
      else if (this.#tokens.sees("(")) owner = { kind: "call", callee: owner, ...this.#arguments() };
      else return owner;
    }
  }

  #member(owner: Expression): Expression {
    if (this.#tokens.peek().kind === "int") return { kind: "item", owner, key: this.#primary() };
    return { kind: "attribute", owner, name: this.#tokens.name() };
  }

  #subscript(owner: Expression): Expression {
    const bound = (): Expression => (this.#tokens.sees(":") || this.#tokens.sees("]") ? NONE : this.expression());
    const key = bound();
    const bounds = [key];
    while (bounds.length < 3 && this.#tokens.eat(":")) bounds.push(bound());
    if (this.#tokens.sees(",") || (key === NONE && bounds.length === 1))
      throw unsupported("A tuple as a Jinja subscript");
    this.#tokens.expect("]");
    return bounds.length === 1 ? { kind: "item", owner, key } : { kind: "slice", owner, bounds };
  }

  /** `leading`, then whatever stands in the parentheses that may follow. */
  #arguments(...leading: Expression[]): Arguments {
    const tokens = this.#tokens;
    const args = leading;
    const keywords = new Map<string, Expression>();
    const argument = (): void => {
      if (tokens.sees("*") || tokens.sees("**")) throw unsupported("Unpacking arguments in a Jinja template");
      const { kind, text } = tokens.peek();
      if (kind === "name" && !keywords.has(text) && tokens.eat(text, "=")) keywords.set(text, this.expression());
      else if (keywords.size === 0) args.push(this.expression());
      else tokens.fail("another keyword argument");
    };
    if (tokens.eat("(")) this.#nested(() => this.#separated(")", argument));
    return { args, keywords };
  }

  #primary(): Expression {
    const tokens = this.#tokens;
    const { kind } = tokens.peek();
    if (kind === "int") return { kind: "constant", value: intOf(tokens.next().text) };
    if (kind === "float") return { kind: "constant", value: floatOf(tokens.next().text) };
    if (kind === "string") return this.#strings();
    if (kind === "name") return this.#name();
    if (tokens.eat("[")) return { kind: "list", items: this.#separated("]", () => this.expression()) };
    if (tokens.eat("{")) return { kind: "dict", entries: this.#separated("}", () => this.#entry()) };
    if (tokens.eat("(", ")")) return { kind: "tuple", items: [] };
    if (!tokens.eat("(")) tokens.fail("an expression");
    const inner = this.tuple();
    tokens.expect(")");
    return inner;
  }

  #strings(): Expression {
    let value = "";
    while (this.#tokens.peek().kind === "string") value += stringOf(this.#tokens.next().text);
    return { kind: "constant", value };
  }

  #name(): Expression {
    const name = this.#tokens.name();
    const value = NAMED_CONSTANTS.get(name);
    return value === undefined ? { kind: "name", name } : { kind: "constant", value };
  }

  #entry(): [Expression, Expression] {
    const key = this.expression();
    this.#tokens.expect(":");
    return [key, this.expression()];
  }

  #separated<T>(closer: string, item: () => T): T[] {
    const items: T[] = [];
    while (!this.#tokens.eat(closer)) {
      items.push(item());
      if (!this.#tokens.sees(closer)) this.#tokens.expect(",");
    }
    return items;
  }

  #nested<T>(parse: () => T): T {
    checkDepth(++this.#depth);
    const result = parse();
    this.#depth--;
    return result;
  }
}
