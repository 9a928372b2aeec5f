export { fillTemplate, formatState } from "./versioningit.js";
