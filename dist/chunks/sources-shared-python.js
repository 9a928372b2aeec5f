export { evaluateModule, topLevelLiteral } from "./setuptools-literal.js";
import "./setuptools-config.js";
