import { checkDepth, unsupported } from "../exceptions.ts";
import { tokenize } from "./lexer.ts";
import { NAMED_CONSTANTS } from "./literals.ts";
import { ExpressionParser } from "./parse-expression.ts";
import { TokenStream } from "./tokens.ts";
import type { Expression, Statement, Target } from "./tree.ts";

const OTHER_TAGS = "autoescape block call extends filter from import include macro print with".split(" ");
const BODY_ENDS = ["elif", "else", "endif", "endfor", "endset"];

export function parseTemplate(template: string): Statement[] {
  return new TemplateParser(new TokenStream(tokenize(template))).parse();
}

class TemplateParser {
  readonly #tokens: TokenStream;
  readonly #expressions: ExpressionParser;

  constructor(tokens: TokenStream) {
    this.#tokens = tokens;
    this.#expressions = new ExpressionParser(tokens);
  }

  parse(): Statement[] {
    const statements = this.#statements(0);
    return this.#tokens.eat("{%") ? this.#tokens.fail("if, for or set") : statements;
  }

  #statements(depth: number): Statement[] {
    const tokens = this.#tokens;
    const statements: Statement[] = [];
    while (tokens.peek().kind !== "end" && !BODY_ENDS.some((word) => tokens.sees("{%", word))) {
      if (tokens.eat("{{")) {
        statements.push({ kind: "output", value: this.#expressions.tuple() });
        tokens.expect("}}");
      } else if (tokens.eat("{%")) {
        statements.push(this.#tag(depth + 1));
        tokens.expect("%}");
      } else {
        statements.push({ kind: "output", value: { kind: "constant", value: tokens.next().text } });
      }
    }
    return statements;
  }

  #tag(depth: number): Statement {
    if (this.#tokens.eat("if")) return this.#if(depth);
    if (this.#tokens.eat("for")) return this.#for(depth);
    if (this.#tokens.eat("set")) return this.#set(depth);
    const other = this.#tokens.eatAny(OTHER_TAGS);
    if (other) throw unsupported(`The Jinja tag ${other}`);
    return this.#tokens.fail("if, for or set");
  }

  #body(depth: number): Statement[] {
    checkDepth(depth);
    this.#tokens.eat(":");
    this.#tokens.expect("%}");
    return this.#statements(depth);
  }

  #elseAndEnd(end: string, depth: number): Statement[] {
    const otherwise = this.#tokens.eat("{%", "else") ? this.#body(depth) : [];
    this.#tokens.expect("{%", end);
    return otherwise;
  }

  #condition(): Expression {
    return this.#expressions.tuple(() => this.#expressions.disjunction());
  }

  #if(depth: number): Statement {
    const test = this.#condition();
    const body = this.#body(depth);
    const otherwise = this.#tokens.eat("{%", "elif") ? [this.#if(depth + 1)] : this.#elseAndEnd("endif", depth);
    return { kind: "if", test, body, otherwise };
  }

  #for(depth: number): Statement {
    const target = this.#target();
    this.#tokens.expect("in");
    const items = this.#condition();
    const test = this.#tokens.eat("if") ? this.#expressions.expression() : undefined;
    if (this.#tokens.sees("recursive")) throw unsupported("A recursive Jinja loop");
    const body = this.#body(depth);
    // Jinja tests each item only when it needs it, which may be before or after the body has changed something.
    if (test && body.some(changesNamespace)) throw unsupported("A filtered Jinja loop that changes a namespace");
    return { kind: "for", target, items, test, body, otherwise: this.#elseAndEnd("endfor", depth) };
  }

  #set(depth: number): Statement {
    const target = this.#target();
    if (typeof target === "string" && this.#tokens.eat(".")) {
      const name = this.#tokens.name();
      this.#tokens.expect("=");
      return { kind: "set-attribute", namespace: target, name, value: this.#expressions.tuple() };
    }
    if (this.#tokens.eat("=")) return { kind: "set", target, value: this.#expressions.tuple() };
    if (this.#tokens.sees("|")) throw unsupported("A filter on a Jinja set block");
    const body = this.#body(depth);
    this.#tokens.expect("{%", "endset");
    return { kind: "set-block", target, body };
  }

  #target(): Target {
    const isParenthesised = this.#tokens.eat("(");
    const first = this.#variable();
    const names = [first];
    while (this.#tokens.eat(",")) names.push(this.#variable());
    if (isParenthesised) this.#tokens.expect(")");
    return names.length === 1 ? first : names;
  }

  #variable(): string {
    const { text } = this.#tokens.peek();
    const isReserved = NAMED_CONSTANTS.has(text) || text === "loop";
    return isReserved ? this.#tokens.fail("a name that can be assigned") : this.#tokens.name();
  }
}

function changesNamespace(statement: Statement): boolean {
  const inner = [
    ...("body" in statement ? statement.body : []),
    ...("otherwise" in statement ? statement.otherwise : []),
  ];
  return statement.kind === "set-attribute" || inner.some(changesNamespace);
}
