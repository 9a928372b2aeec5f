// The part of Python's grammar that the evaluator follows. Anything else is kept as `opaque` source text.

/** `bigint` is an int and `number` a float. */
export type Constant = null | boolean | bigint | number | string;

export type Expression =
  | { kind: "constant"; value: Constant }
  | { kind: "bytes"; value: string }
  | { kind: "template"; parts: Expression[] }
  | { kind: "field"; value: Expression; conversion: string | undefined; spec: Expression }
  | { kind: "name"; name: string }
  | { kind: "tuple" | "list" | "set"; items: Expression[] }
  | { kind: "starred"; value: Expression }
  | { kind: "dict"; entries: DictEntry[] }
  | Comprehension
  | { kind: "unary"; operator: string; operand: Expression }
  | { kind: "binary"; operator: string; left: Expression; right: Expression }
  | { kind: "comparison"; first: Expression; rest: { operator: string; operand: Expression }[] }
  | { kind: "conditional"; test: Expression; whenTrue: Expression; whenFalse: Expression }
  | { kind: "walrus"; name: string; value: Expression }
  | { kind: "attribute"; owner: Expression; name: string }
  | { kind: "subscript"; owner: Expression; index: Expression }
  | { kind: "slice"; bounds: (Expression | undefined)[] }
  | { kind: "call"; callee: Expression; args: Argument[]; line: number }
  | { kind: "lambda"; definition: FunctionDefinition }
  | { kind: "yield"; value: Expression; isFrom: boolean }
  /** A value with no effects that is not modelled, such as `...` or `1j`. */
  | { kind: "unmodelled"; code: string }
  | { kind: "opaque"; code: string };

export interface DictEntry {
  /** Undefined for `**other`. */
  key: Expression | undefined;
  value: Expression;
}

export interface Comprehension {
  kind: "comprehension";
  type: "generator" | "list" | "set" | "dict";
  /** For a dict, a tuple of key and value. */
  element: Expression;
  loops: { target: Expression; iterable: Expression; conditions: Expression[] }[];
  code: string;
}

export interface Argument {
  /** A keyword, `*`, `**`, or undefined for a plain argument. */
  name: string | undefined;
  value: Expression;
  line: number;
}

export interface Parameter {
  name: string;
  kind: "positional only" | "positional" | "keyword" | "*" | "**";
  fallback: Expression | undefined;
}

export interface FunctionDefinition {
  parameters: Parameter[];
  body: Statement[];
  code: string;
  kind: "plain" | "generator" | "coroutine";
  /** For each name that it binds or declares: `local`, `global` or `nonlocal`. */
  declared: Map<string, string>;
}

/** A name that is annotated in a class's body. */
export interface Field {
  name: string;
  /** As it is written. */
  annotation: string;
}

export interface Handler {
  type: Expression | undefined;
  name: string | undefined;
  body: Statement[];
}

export type Pattern =
  | { kind: "anything"; name: string | undefined }
  | { kind: "value"; value: Expression; operator: "is" | "==" }
  | { kind: "sequence" | "either"; parts: Pattern[] }
  /** One that is not followed, and the names that it may bind. */
  | { kind: "other"; names: string[] };

export interface Case {
  pattern: Pattern;
  guard: Expression | undefined;
  body: Statement[];
}

export interface Alias {
  name: string;
  as: string | undefined;
}

export type StatementBody =
  | { kind: "expression"; value: Expression }
  | { kind: "assign"; targets: Expression[]; value: Expression }
  | { kind: "update"; target: Expression; operator: string; value: Expression }
  | { kind: "delete"; targets: Expression[] }
  | { kind: "pass" | "break" | "continue" }
  | { kind: "return" | "raise"; value: Expression | undefined }
  | { kind: "assert"; test: Expression; message: Expression | undefined; code: string }
  | { kind: "import"; names: Alias[] }
  /** `module` keeps its leading dots. A star import has the one name `*`. */
  | { kind: "from"; module: string; names: Alias[] }
  | { kind: "if"; test: Expression; body: Statement[]; otherwise: Statement[] }
  | { kind: "while"; test: Expression; body: Statement[]; otherwise: Statement[] }
  | { kind: "for"; target: Expression; iterable: Expression; body: Statement[]; otherwise: Statement[] }
  | { kind: "try"; body: Statement[]; handlers: Handler[]; otherwise: Statement[]; cleanup: Statement[] }
  | { kind: "match"; subject: Expression; cases: Case[] }
  | { kind: "with"; context: Expression; target: Expression | undefined; body: Statement[] }
  | { kind: "def"; name: string; definition: FunctionDefinition; decorators: Expression[] }
  | {
      kind: "class";
      name: string;
      bases: Argument[];
      body: Statement[];
      decorators: Expression[];
      code: string;
      /** Undefined when a name is annotated inside a block. */
      fields: Field[] | undefined;
    }
  | { kind: "opaque"; code: string };

export type Statement = StatementBody & { line: number };

export type ExpressionOf<Kind> = Expression & { kind: Kind };
export type StatementOf<Kind> = Statement & { kind: Kind };
