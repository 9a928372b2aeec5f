import type { Machine } from "../machine.ts";
import type { Value } from "../values.ts";

type Members = Readonly<Record<string, Value>>;

/** A module's usual members, with those of the session's models and the modelled modules inside it. */
export function withModels(machine: Machine, name: string, usual: Members | undefined): Members | undefined {
  const models = machine.session.modules ?? {};
  const own = Object.hasOwn(models, name) ? models[name] : undefined;
  const leaves = Object.keys(models)
    .filter((dotted) => dotted.startsWith(`${name}.`))
    .flatMap((dotted) => dotted.slice(name.length + 1).split(".", 1));
  if (!own && leaves.length === 0) return usual;
  const inner = leaves.map((leaf) => [leaf, machine.library(`${name}.${leaf}`) ?? null]);
  return { ...usual, ...Object.fromEntries(inner), ...own?.(machine) };
}
