export { appendBuildTags } from "./setuptools-literal.js";
