export { readFileVersion } from "./file-version.js";
