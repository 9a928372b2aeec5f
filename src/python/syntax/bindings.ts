import type { Expression, Statement } from "./tree.ts";

/** The names that a function's statements bind, which are its own from its first line on. */
export function boundNames(statements: readonly Statement[]): string[] {
  return statements.flatMap((statement): string[] => {
    switch (statement.kind) {
      case "assign":
      case "delete":
        return statement.targets.flatMap(targetNames);
      case "update":
        return targetNames(statement.target);
      case "import":
      case "from":
        return statement.names.map(({ name, as }) => as ?? name.replace(/\..*/, ""));
      case "def":
      case "class":
        return [statement.name];
      case "if":
      case "while":
        return boundNames([...statement.body, ...statement.otherwise]);
      case "for":
        return [...targetNames(statement.target), ...boundNames([...statement.body, ...statement.otherwise])];
      case "with":
        return [...targetNames(statement.target), ...boundNames(statement.body)];
      case "try": {
        const { body, handlers, otherwise, cleanup } = statement;
        const inHandlers = handlers.flatMap((handler) => [
          ...(handler.name ? [handler.name] : []),
          ...boundNames(handler.body),
        ]);
        return [...inHandlers, ...boundNames([...body, ...otherwise, ...cleanup])];
      }
      default:
        return [];
    }
  });
}

function targetNames(target: Expression | undefined): string[] {
  if (target?.kind === "name") return [target.name];
  if (target?.kind === "starred") return targetNames(target.value);
  return target?.kind === "tuple" || target?.kind === "list" ? target.items.flatMap(targetNames) : [];
}
