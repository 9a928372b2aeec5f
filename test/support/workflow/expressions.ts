// The part of GitHub's expression language that release workflows use. Anything else is an error.

const TOKEN = /'(?:[^']|'')*'|[\w.-]+|[=!]=|&&|\|\||\S/g;
const LITERALS = { true: true, false: false, null: null };

const asText = (value) => String(value ?? "");
const folded = (value) => asText(value).toLowerCase();

const FUNCTIONS = {
  fromJSON: (_context, text) => JSON.parse(text),
  toJSON: (_context, value) => JSON.stringify(value),
  startsWith: (_context, text, start) => folded(text).startsWith(folded(start)),
  contains: (_context, whole, part) =>
    (Array.isArray(whole) ? whole.map(folded) : folded(whole)).includes(folded(part)),
  always: () => true,
  cancelled: () => false,
  success: (context) => context.status === "success",
  failure: (context) => context.status === "failure",
};

/** Values of different types are compared as numbers, so that the output 'true' does not equal `true`. */
function equals(a, b) {
  if (typeof a === "string" && typeof b === "string") return folded(a) === folded(b);
  return Number(a ?? 0) === Number(b ?? 0);
}

export function evaluate(expression, context) {
  const tokens = expression.match(TOKEN) ?? [];
  const take = (token) => tokens[0] === token && tokens.shift();
  const refuse = () => {
    throw new Error(`This runner cannot evaluate \`${expression.trim()}\`.`);
  };
  const chain = (operand, operators) => () => {
    let value = operand();
    while (Object.hasOwn(operators, tokens[0])) value = operators[tokens.shift()](value, operand());
    return value;
  };
  const comparison = chain(single, { "==": equals, "!=": (a, b) => !equals(a, b) });
  const whole = chain(chain(comparison, { "&&": (a, b) => a && b }), { "||": (a, b) => a || b });

  function list() {
    const values = [];
    while (!take(")")) if (values.length === 0 || take(",") || refuse()) values.push(whole());
    return values;
  }

  function single() {
    const token = tokens.shift() ?? refuse();
    if (token === "!") return !single();
    if (token === "(") return list()[0];
    if (token.startsWith("'")) return token.slice(1, -1).replaceAll("''", "'");
    if (/^\d+$/.test(token)) return Number(token);
    if (Object.hasOwn(LITERALS, token)) return LITERALS[token];
    if (take("(")) return (FUNCTIONS[token] ?? refuse())(context, ...list());
    const [root, ...keys] = token.split(".");
    return keys.reduce((value, key) => value?.[key], context[root] ?? refuse());
  }

  const value = whole();
  return tokens.length === 0 ? value : refuse();
}

const EMBEDDED = /\$\{\{(.*?)}}/gs;
const unwrapped = (text) => /^\s*\$\{\{(.*)}}\s*$/s.exec(text)?.[1] ?? text;

export function fill(text, context) {
  return asText(text).replace(EMBEDDED, (_match, expression) => asText(evaluate(expression, context)));
}

/** For `with`, `env` and `outputs`. */
export function fillEach(table, context) {
  return Object.fromEntries(Object.entries(table ?? {}).map(([name, text]) => [name, fill(text, context)]));
}

/** A value that is either written out or given by one expression, as a matrix's list is. */
export function resolve(value, context) {
  return typeof value === "string" ? evaluate(unwrapped(value), context) : value;
}

/** An `if`, which also needs success so far unless it asks for the status itself. */
export function holds(condition, context) {
  const text = String(condition ?? true);
  const asksForStatus = /\b(always|cancelled|success|failure)\(/.test(text);
  return (asksForStatus || context.status === "success") && Boolean(resolve(text, context));
}
