export { readVersion } from "./setuptools-scm.js";
