export { setuptoolsName } from "./setuptools-literal.js";
