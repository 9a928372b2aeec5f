import type { BinaryOperator } from "../arithmetic.ts";
import type { ComparisonOperator } from "../comparison.ts";
import type { PyValue } from "../values.ts";

export interface Arguments {
  readonly args: readonly Expression[];
  readonly keywords: ReadonlyMap<string, Expression>;
}

export type Comparison = readonly [operator: ComparisonOperator, right: Expression];

export type Expression =
  | { readonly kind: "constant"; readonly value: PyValue }
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "list" | "tuple" | "concatenation"; readonly items: readonly Expression[] }
  | { readonly kind: "dict"; readonly entries: readonly (readonly [Expression, Expression])[] }
  | { readonly kind: "not" | "+" | "-"; readonly operand: Expression }
  | { readonly kind: "and" | "or"; readonly left: Expression; readonly right: Expression }
  | {
      readonly kind: "binary";
      readonly operator: BinaryOperator;
      readonly left: Expression;
      readonly right: Expression;
    }
  | { readonly kind: "comparison"; readonly left: Expression; readonly rest: readonly Comparison[] }
  | {
      readonly kind: "choice";
      readonly test: Expression;
      readonly yes: Expression;
      readonly no: Expression | undefined;
    }
  | { readonly kind: "attribute"; readonly owner: Expression; readonly name: string }
  | { readonly kind: "item"; readonly owner: Expression; readonly key: Expression }
  | { readonly kind: "slice"; readonly owner: Expression; readonly bounds: readonly Expression[] }
  | ({ readonly kind: "call"; readonly callee: Expression } & Arguments)
  /** The subject is the first of the arguments. */
  | ({ readonly kind: "filter" | "test"; readonly name: string } & Arguments);

/** A name, or several to unpack into. */
export type Target = string | readonly string[];

export interface Loop {
  readonly kind: "for";
  readonly target: Target;
  readonly items: Expression;
  readonly test: Expression | undefined;
  readonly body: readonly Statement[];
  readonly otherwise: readonly Statement[];
}

export type Statement =
  | Loop
  | { readonly kind: "output"; readonly value: Expression }
  | { readonly kind: "if"; readonly test: Expression; readonly body: Statement[]; readonly otherwise: Statement[] }
  | { readonly kind: "set"; readonly target: Target; readonly value: Expression }
  | { readonly kind: "set-block"; readonly target: Target; readonly body: readonly Statement[] }
  | { readonly kind: "set-attribute"; readonly namespace: string; readonly name: string; readonly value: Expression };
