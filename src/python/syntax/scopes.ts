import type { Node } from "./nodes.ts";

const DEFINITIONS = ["FunctionDef", "AsyncFunctionDef", "ClassDef", "Lambda"];
/** For each type of node, the fields that hold a name which a class makes private. */
const NAMES: Readonly<Record<string, readonly string[]>> = {
  Name: ["id"],
  Attribute: ["attr"],
  arg: ["arg"],
  FunctionDef: ["name"],
  AsyncFunctionDef: ["name"],
  ClassDef: ["name"],
  ExceptHandler: ["name"],
  alias: ["name", "asname"],
  Global: ["names"],
  Nonlocal: ["names"],
};

/** The nodes of a function's or class's body, without the bodies that are nested in it. */
export function ownNodes(body: readonly Node[], found: Node[] = []): Node[] {
  for (const node of body) {
    found.push(node);
    const inner = new Set(DEFINITIONS.includes(node.type) ? node.all("body") : []);
    if (node.type === "comprehension") inner.add(node.one("target"));
    ownNodes(inner.size > 0 ? node.children.filter((child) => !inner.has(child)) : node.children, found);
  }
  return found;
}

/** For each name that the nodes bind or declare: `local`, `global` or `nonlocal`. */
export function declarations(own: readonly Node[]): Map<string, string> {
  const declared = new Map<string, string>();
  for (const node of own) {
    const name = boundName(node);
    if (name !== undefined && !declared.has(name)) declared.set(name, "local");
    if (node.type !== "Global" && node.type !== "Nonlocal") continue;
    for (const each of node.fields.names as string[]) declared.set(each, node.type.toLowerCase());
  }
  return declared;
}

function boundName(node: Node): string | undefined {
  if (node.type === "Name") return node.one("ctx").type === "Load" ? undefined : node.word("id");
  return node.type === "alias" ? (node.word("asname") ?? node.word("name")?.replace(/\..*/, "")) : node.word("name");
}

/** Renames `__name` to `_Owner__name` in a class's body, as Python does. */
export function makePrivate(body: readonly Node[], owner: string): void {
  const prefix = `_${owner.replace(/^_+/, "")}`;
  const rename = (name: string): string =>
    /^__[^.]*$/.test(name) && !name.endsWith("__") && prefix !== "_" ? prefix + name : name;
  for (const node of body) {
    if (node.type === "ClassDef") makePrivate(node.all("body"), node.word("name") ?? "");
    const inner = new Set(node.type === "ClassDef" ? node.all("body") : []);
    for (const field of NAMES[node.type] ?? []) {
      const names = node.fields[field];
      if (names) node.fields[field] = Array.isArray(names) ? names.map(String).map(rename) : rename(String(names));
    }
    makePrivate(
      node.children.filter((child) => !inner.has(child)),
      owner,
    );
  }
}
