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
  #validators = new WeakMap();
  #ajv = new Ajv({ strict: false, formats: { uri: (text) => URL.canParse(text), "date-time": true } });

  constructor(edition) {
    const file = createRequire(import.meta.url).resolve(`@octokit/openapi/generated/${edition}.json`);
    this.#document = JSON.parse(readFileSync(file, "utf8"));
    for (const [template, methods] of Object.entries(this.#document.paths)) {
      if (!template.includes("/git/")) continue;
      const pattern = new RegExp(`^${template.replace(/\{(\w+)\}/g, "(?<$1>[^/]+)")}$`);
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

  /** How a request's body departs from the description. */
  requestFaults(operation, body) {
    const schema = operation.requestBody?.content["application/json"].schema;
    if (!schema) return body === undefined ? [] : [`${operation.operationId} takes no body`];
    const unknown = Object.keys(body ?? {}).filter((key) => !(key in schema.properties));
    return [...unknown.map((key) => `${operation.operationId} has no field ${key}`), ...this.#faults(schema, body)];
  }

  /** Statuses that any call can get, such as 403, are not listed per operation; they have the common error's shape. */
  replyFaults(operation, status, body) {
    const listed = operation.responses[status];
    if (!listed && status < 400) return [`${operation.operationId} never answers ${status}`];
    const schema = listed
      ? this.#resolved(listed).content["application/json"].schema
      : this.#document.components.schemas["basic-error"];
    return this.#faults(schema, body);
  }

  #faults(schema, value) {
    if (!this.#validators.has(schema)) this.#validators.set(schema, this.#ajv.compile(this.#resolved(schema)));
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
