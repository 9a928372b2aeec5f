export { setuptools } from "./setuptools-literal.js";
