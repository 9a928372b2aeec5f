import {
  ConfigurationError,
  LimitError,
  NeedsPythonError
} from "./errors.js";

// src/python/exceptions.ts
var PythonError = class extends ConfigurationError {
  type;
  constructor(type, message, remedy = `Correct it, because Python raises ${type} here.`) {
    super(message, remedy);
    this.type = type;
  }
};
function unsupported(what) {
  return new NeedsPythonError(`${what} cannot be evaluated without Python.`);
}
var MAX_SIZE = 16 * 1024 * 1024;
var ITEM_SIZE = 64;
function checkSize(size) {
  if (size <= MAX_SIZE) return;
  throw new LimitError(
    `A computed value would have more than ${MAX_SIZE} characters or ${MAX_SIZE / ITEM_SIZE} items.`,
    "Use a smaller width, count or range."
  );
}
var MAX_DEPTH = 100;
function checkDepth(depth) {
  if (depth > MAX_DEPTH) throw new LimitError(`This is nested more than ${MAX_DEPTH} levels deep.`, "Simplify it.");
}

export {
  PythonError,
  unsupported,
  ITEM_SIZE,
  checkSize,
  checkDepth
};
