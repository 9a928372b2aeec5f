export { readFileVersion } from "./find-field.js";
