import "./setuptools-config.js";
export { evaluateModule, topLevelLiteral } from "./setuptools-literal.js";
