export { releaseOf, requireRelease } from "./setuptools-scm.js";
