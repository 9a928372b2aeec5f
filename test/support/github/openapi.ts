import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import Ajv from "ajv";

const descriptions = new Map();

/** GitHub's own description of its REST API, for `api.github.com` or an Enterprise release. */
export function describedApi(edition) {
  if (!descriptions.has(edition)) descriptions.set(edition, new ApiDescription(edition));
  return descriptions.get(edition);
}

class ApiDescription {
  #document;
  #operations = [];
  #replies = new Map();
  #validators = new WeakMap();
  #ajv = new Ajv({
    strict: false,
    formats: {
      uri: (text) => URL.canParse(text),
      "date-time": true,
      email: true,
      int64: true,
      "uri-template": true,
      "repo.nwo": true,
    },
  });

  constructor(edition) {
    const file = createRequire(import.meta.url).resolve(`@octokit/openapi/generated/${edition}.json`);
    this.#document = JSON.parse(readFileSync(file, "utf8"));
    for (const [template, methods] of Object.entries(this.#document.paths)) {
      if (!/^\/repos\/\{owner\}\/\{repo\}\/(git|pulls|releases)/.test(template)) continue;
      const numbered = template.replace(/\{(\w+_(?:id|number))\}/g, "(?<$1>\\d+)");
      const pattern = new RegExp(`^${numbered.replace(/\{(\w+)\}/g, "(?<$1>[^/]+)")}$`);
      for (const [method, operation] of Object.entries(methods)) {
        this.#operations.push({ method: method.toUpperCase(), pattern, operation });
      }
    }
  }

  /** The operation that a request calls, with its decoded parameters; undefined if the API has none. */
  route(method, path) {
    const found = this.#operations.find((each) => each.method === method && each.pattern.test(path));
    if (!found) return undefined;
    const encoded = Object.entries(found.pattern.exec(path).groups);
    const parameters = Object.fromEntries(encoded.map(([name, value]) => [name, decodeURIComponent(value)]));
    return { operation: found.operation, parameters };
  }

  /** How a request's query and body depart from the description. */
  requestFaults(operation, query, body) {
    const { operationId, parameters, requestBody } = operation;
    const known = this.#resolved(parameters).filter((each) => each.in === "query");
    // A list that may link to a next page takes one, whether or not its description says so.
    if (operation.responses[200]?.headers?.Link) known.push({ name: "page" });
    const faults = [
      ...Object.keys(query).flatMap((key) =>
        known.some(({ name }) => name === key) ? [] : `${operationId} has no parameter ${key}`,
      ),
      ...known.flatMap(({ name, required }) => (required && !(name in query) ? `${operationId} needs ${name}` : [])),
    ];
    if (requestBody?.content["application/octet-stream"]) return faults;
    const schema = requestBody?.content["application/json"].schema;
    if (!schema) return body === undefined ? faults : [...faults, `${operationId} takes no body`];
    const unknown = Object.keys(body ?? {}).filter((key) => !(key in schema.properties));
    return [...faults, ...unknown.map((key) => `${operationId} has no field ${key}`), ...this.#faults(schema, body)];
  }

  /** A successful reply, with filler in the many required fields that the stand-in has no use for. */
  completed(operation, status, body) {
    const schema = status < 400 ? this.#replySchema(operation, status) : undefined;
    return schema ? withRequired(schema, body) : body;
  }

  replyFaults(operation, status, body) {
    if (!operation.responses[status] && status < 400) return [`${operation.operationId} never answers ${status}`];
    const schema = this.#replySchema(operation, status);
    return schema ? this.#faults(schema, JSON.parse(JSON.stringify(body))) : [];
  }

  /** Statuses that any call can get, such as 403, are not listed per operation; they have the common error's shape. */
  #replySchema(operation, status) {
    const key = `${operation.operationId} ${status}`;
    if (!this.#replies.has(key)) {
      const listed = this.#resolved(operation.responses[status])?.content?.["application/json"]?.schema;
      this.#replies.set(key, listed ?? (status < 400 ? undefined : this.#document.components.schemas["basic-error"]));
    }
    return this.#replies.get(key);
  }

  #faults(schema, value) {
    if (!this.#validators.has(schema))
      this.#validators.set(schema, this.#ajv.compile(asJsonSchema(this.#resolved(schema))));
    const validate = this.#validators.get(schema);
    return validate(value) ? [] : [this.#ajv.errorsText(validate.errors)];
  }

  #resolved(node) {
    if (node === null || typeof node !== "object") return node;
    if (Array.isArray(node)) return node.map((item) => this.#resolved(item));
    if (node.$ref) {
      const [, , kind, name] = node.$ref.split("/");
      return this.#resolved(this.#document.components[kind][name]);
    }
    return Object.fromEntries(Object.entries(node).map(([key, value]) => [key, this.#resolved(value)]));
  }
}

const FILLER = { string: "https://filler.example/", integer: 1, number: 1, boolean: false };

function withRequired(schema, value) {
  if (value === undefined && schema.nullable) return null;
  if (value === null) return value;
  if (schema.type === "array") return (value ?? []).map((item) => withRequired(schema.items, item));
  if (!schema.properties) return value ?? schema.enum?.[0] ?? FILLER[schema.type] ?? {};
  const keys = new Set([...(schema.required ?? []), ...Object.keys(value ?? {})]);
  return Object.fromEntries([...keys].map((key) => [key, withRequired(schema.properties[key] ?? {}, value?.[key])]));
}

/** OpenAPI allows `nullable` without a type, and beside a list of values that lacks null. JSON Schema does not. */
function asJsonSchema(schema) {
  return JSON.parse(JSON.stringify(schema), (_key, node) => {
    // The description's kinds of error overlap, so that a plain one is more than one of them.
    if (node?.oneOf) return { ...node, oneOf: undefined, anyOf: node.oneOf };
    if (node?.nullable !== true) return node;
    const { nullable, ...rest } = node;
    return { anyOf: [rest, { type: "null" }] };
  });
}
