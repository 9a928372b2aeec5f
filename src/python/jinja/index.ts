import { LimitError } from "../../errors.ts";
import { isTruthy } from "../comparison.ts";
import { PythonError } from "../exceptions.ts";
import { joinBounded, str } from "../repr.ts";
import { iterate } from "../sequences.ts";
import { withTimeLimit } from "../time-limit.ts";
import type { Keywords, PyValue } from "../values.ts";
import { Evaluator } from "./evaluate.ts";
import { LoopState, Namespace } from "./objects.ts";
import { parseTemplate } from "./parse.ts";
import { Scope } from "./scope.ts";
import type { Loop, Statement } from "./tree.ts";

const MAX_LENGTH = 20_000;

/**
 * `jinja2.Template(template).render(**variables)`, bounded in time and memory. A template sees only Python values,
 * and whatever is not implemented is refused.
 */
export function renderTemplate(template: string, variables: Keywords): string {
  if (template.length > MAX_LENGTH) {
    throw new LimitError(`The Jinja template is longer than ${MAX_LENGTH} characters.`, "Shorten it.");
  }
  return withTimeLimit(() => {
    const body = parseTemplate(template);
    return new Renderer().render(body, new Scope(variables, body));
  }, "The Jinja template");
}

class Renderer {
  readonly #evaluator = new Evaluator();

  render(statements: readonly Statement[], scope: Scope): string {
    return joinBounded(statements, "", (statement) => this.#run(statement, scope));
  }

  #run(statement: Statement, scope: Scope): string {
    switch (statement.kind) {
      case "output":
        return str(this.#evaluator.evaluate(statement.value, scope));
      case "if": {
        const holds = isTruthy(this.#evaluator.evaluate(statement.test, scope));
        return this.render(holds ? statement.body : statement.otherwise, scope);
      }
      case "for":
        return this.#loop(statement, scope);
      case "set":
        scope.assign(statement.target, this.#evaluator.evaluate(statement.value, scope));
        return "";
      case "set-block":
        scope.assign(statement.target, this.render(statement.body, new Scope(scope, statement.body)));
        return "";
      case "set-attribute":
        namespaceOf(statement.namespace, scope).set(statement.name, this.#evaluator.evaluate(statement.value, scope));
        return "";
    }
  }

  #loop({ target, items, test, body, otherwise }: Loop, scope: Scope): string {
    const scopeFor = (item: PyValue): Scope => {
      const inner = new Scope(scope, body);
      inner.assign(target, item);
      return inner;
    };
    const passes = (item: PyValue): boolean => !test || isTruthy(this.#evaluator.evaluate(test, scopeFor(item)));
    const kept = iterate(this.#evaluator.evaluate(items, scope)).filter(passes);
    if (kept.length === 0) return this.render(otherwise, new Scope(scope, otherwise));
    const loop = new LoopState(kept);
    return joinBounded(kept.entries(), "", ([index, item]) => {
      loop.index = index;
      const inner = scopeFor(item);
      inner.assign("loop", loop);
      return this.render(body, inner);
    });
  }
}

function namespaceOf(name: string, scope: Scope): Map<string, PyValue> {
  const namespace = scope.lookUp(name);
  if (namespace instanceof Namespace) return namespace.values;
  throw new PythonError("TypeError", `${name} is not a namespace.`, `Start with {% set ${name} = namespace() %}.`);
}
