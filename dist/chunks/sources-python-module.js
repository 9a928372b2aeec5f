import "./setuptools-config.js";
export { evaluateModule, topLevelLiteral } from "./python-module.js";
