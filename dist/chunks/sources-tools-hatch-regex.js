export { hatchRegex } from "./file-tools.js";
