import type { Origin } from "../../errors.ts";
import type { Machine } from "./machine.ts";
import {
  type Cause,
  type Dict,
  hashOf,
  known,
  Module,
  type Mutable,
  type Scope,
  Unknowable,
  Unknown,
  type Value,
} from "./values.ts";

/** For a change that is followed only when it is certain to happen. */
export function forChange<T extends Mutable & Value>(machine: Machine, target: T): T {
  const doubt = machine.control.doubtAbout(known(target));
  if (doubt) throw new Unknowable(doubt);
  return target;
}

export function setEntry(machine: Machine, dict: Dict, key: Value, value: Value, origin?: Origin): void {
  const hash = hashOf(key);
  const doubt = machine.control.doubtAbout(dict);
  if (doubt) {
    maybeSetEntry(machine, dict, key, value, doubt);
    return;
  }
  // A library that such code can reach is dealt with member by member.
  const isLibrary = value instanceof Module && value.kind === "library";
  const reach = dict.lost ?? dict.volatile.get(hash) ?? (isLibrary ? undefined : dict.exposed.get(hash));
  if (reach) machine.escape([value], reach);
  dict.entries.set(hash, { key: dict.entries.get(hash)?.key ?? key, value, origin: origin ?? machine.control.origin });
}

/** Afterwards the entry holds the old value or the new. Either may then be changed through it unseen, so both escape. */
export function maybeSetEntry(machine: Machine, dict: Dict, key: Value, value: Value, doubt: Cause): void {
  const hash = hashOf(key);
  const old = dict.entries.get(hash);
  if (old?.value === value) return;
  const cause = { ...doubt, isBranch: true };
  machine.escape([old?.value ?? null, value], cause);
  if (old?.value instanceof Unknown && old.value.name === undefined) return;
  if (!old) dict.blurred ??= cause;
  dict.entries.set(hash, { key, value: new Unknown(cause), origin: machine.control.origin });
  machine.losses.push(dict);
}

export function deleteEntry(machine: Machine, dict: Dict, key: Value): void {
  const doubt = machine.control.doubtAbout(dict);
  if (!doubt) dict.entries.delete(hashOf(key));
  else if (dict.entries.has(hashOf(key))) {
    maybeSetEntry(machine, dict, key, new Unknown(doubt), doubt);
    dict.blurred ??= doubt;
  }
}

/** Any key that `accepts` may have been set to anything. */
export function setUnknownEntries(machine: Machine, dict: Dict, cause: Cause, accepts = (_: Value) => true): void {
  machine.control.spend(dict.entries.size);
  for (const { key } of dict.entries.values()) {
    if (accepts(key)) maybeSetEntry(machine, dict, key, new Unknown(cause), cause);
  }
  if (!dict.open) machine.losses.push(dict);
  dict.open ??= cause;
}

/** `target.update(source)`, for the keys that `accepts`. */
export function mergeEntries(machine: Machine, target: Dict, source: Dict, accepts = (_: Value) => true): void {
  const [volatile] = source.volatile.values();
  const further = source.lost ?? volatile ?? source.open;
  if (further) setUnknownEntries(machine, target, further, accepts);
  machine.control.spend(source.entries.size);
  for (const [hash, { key, value, origin }] of source.lost ? [] : [...source.entries]) {
    if (!accepts(key)) continue;
    const doubt =
      source.volatile.get(hash) ??
      (source.blurred && value instanceof Unknown && !value.name ? value.cause : undefined);
    if (doubt) maybeSetEntry(machine, target, key, new Unknown(doubt), doubt);
    else setEntry(machine, target, key, value, origin);
  }
}

/** The variables that an assignment to the name changes. */
export function variablesFor(scope: Scope, name: string): Dict {
  const declaration = scope.declared?.get(name);
  if (declaration === undefined || declaration === "local") return scope.variables;
  let outer = declaration === "nonlocal" ? scope.parent : undefined;
  while (outer && outer.declared?.get(name) !== "local" && !outer.variables.entries.has(hashOf(name)))
    outer = outer.parent;
  return outer?.variables ?? scope.globals;
}

export function bind(machine: Machine, scope: Scope, name: string, value: Value, origin?: Origin): void {
  setEntry(machine, variablesFor(scope, name), name, value, origin);
}
