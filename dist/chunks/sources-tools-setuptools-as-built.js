export { readUnderSetuptools } from "./setuptools-literal.js";
