export { versioningit } from "./versioningit.js";
