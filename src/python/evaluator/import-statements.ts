import { unlessFailed } from "../../errors.ts";
import type { StatementOf } from "../syntax/tree.ts";
import { importModule } from "./imports.ts";
import { listOf } from "./iteration.ts";
import type { Machine } from "./machine.ts";
import { attributeOf } from "./members.ts";
import { bind, mergeEntries, setUnknownEntries, variablesFor } from "./store.ts";
import { asString, hashOf, lookUp, Module, Native, type Scope, Unknown, type Value } from "./values.ts";

export function requireModule(machine: Machine, name: string): Module | Unknown {
  return machine.attempt(
    [],
    () =>
      importModule(machine, name) ?? machine.fail("ModuleNotFoundError", `an import of the missing module \`${name}\``),
  );
}

export function executeImport(machine: Machine, scope: Scope, { names }: StatementOf<"import">): void {
  for (const { name, as } of names) {
    const [top = name, ...inner] = name.split(".");
    const module = requireModule(machine, name);
    const root = inner.length === 0 ? module : requireModule(machine, top);
    const descend = (owner: Value, part: string): Value => machine.attempt([], () => attributeOf(machine, owner, part));
    bindImported(machine, scope, as ?? top, as ? inner.reduce(descend, root) : root);
  }
}

/**
 * A name that is first bound by an import of Python's own library is that or nothing, even where the import is in
 * doubt, and using it unbound would end the build.
 */
function bindImported(machine: Machine, scope: Scope, name: string, value: Value, source?: Module, as = name): void {
  const variables = variablesFor(scope, as);
  const isOwn =
    value instanceof Module ? value.kind === "library" : value instanceof Native && source?.kind === "library";
  if (isOwn && lookUp(variables, as) === undefined && machine.control.doubtAbout(variables)) {
    variables.entries.set(hashOf(as), { key: as, value, origin: machine.control.origin });
    variables.blurred ??= machine.control.doubtAbout(variables);
  } else {
    const origin = source?.kind === "project" ? source.variables.entries.get(hashOf(name))?.origin : undefined;
    bind(machine, scope, as, value, origin);
  }
}

export function executeFromImport(machine: Machine, scope: Scope, node: StatementOf<"from">): void {
  const module = machine.attempt([], () => requireModule(machine, absoluteName(machine, scope, node.module)));
  for (const { name, as } of node.names) {
    if (name === "*") importAll(machine, scope, module);
    else
      bindImported(
        machine,
        scope,
        name,
        importMember(machine, module, name),
        module instanceof Module ? module : undefined,
        as,
      );
  }
}

function absoluteName(machine: Machine, scope: Scope, written: string): string {
  const name = written.replace(/^\.+/, "");
  const level = written.length - name.length;
  if (level === 0) return name;
  const parts = asString(lookUp(scope.globals, "__package__") ?? "").split(".");
  if (parts[0] === "" || level > parts.length) machine.fail("ImportError", "a relative import outside a package");
  return [...parts.slice(0, parts.length - level + 1), name].filter(Boolean).join(".");
}

function importMember(machine: Machine, module: Module | Unknown, name: string): Value {
  return machine.attempt([], () => {
    const isMissing =
      module instanceof Module && module.kind === "project" && lookUp(module.variables, name) === undefined;
    if (!isMissing || lookUp(module.variables, "__getattr__") !== undefined) {
      const member = attributeOf(machine, module, name);
      const isPresent = module instanceof Module && module.kind === "library" && !module.variables.lost;
      if (member instanceof Unknown && !isPresent) machine.unknown(member.cause);
      return member;
    }
    const child = importModule(machine, `${module.name}.${name}`);
    return child ?? machine.fail("ImportError", `an import of \`${name}\`, which \`${module.name}\` does not define`);
  });
}

function importAll(machine: Machine, scope: Scope, module: Module | Unknown): void {
  const isPublic = (key: Value): boolean => !String(key).startsWith("_");
  if (module instanceof Module && module.kind === "library" && lookUp(module.variables, "__all__") === undefined) {
    setUnknownEntries(machine, scope.variables, machine.control.cause(`\`from ${module.name} import *\``), isPublic);
    mergeEntries(machine, scope.variables, module.variables, isPublic);
    return;
  }
  const names = machine.attempt([], () => {
    if (module instanceof Unknown) return module;
    const listed = module.variables.lost
      ? lookUp(module.variables, "__all__")
      : module.variables.entries.get(hashOf("__all__"))?.value;
    return listed === undefined ? undefined : listOf(machine, listed).map(asString);
  });
  if (names instanceof Unknown) {
    setUnknownEntries(machine, scope.variables, names.cause, mayHaveAll(machine, module) ? undefined : isPublic);
  } else if (module instanceof Module) {
    if (!names) mergeEntries(machine, scope.variables, module.variables, isPublic);
    for (const name of names ?? []) bindImported(machine, scope, name, importMember(machine, module, name), module);
  }
}

/** Without `__all__`, a star import leaves names such as `__version__` alone, whatever else the module does. */
function mayHaveAll({ host, control }: Machine, module: Module | Unknown): boolean {
  const file = module instanceof Module ? module.variables.entries.get(hashOf("__file__"))?.value : module.cause.wants;
  const text = typeof file === "string" ? unlessFailed(() => host.bytes(file)) : undefined;
  control.spend((text?.length ?? 0) / 1000);
  // The cause of a skipped package is also that of the modules inside it.
  const isOwnFile = module instanceof Module || module.cause.what === `the module \`${module.name}\``;
  return !isOwnFile || (text?.includes("__all__") ?? true);
}
