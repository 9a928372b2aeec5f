export { readAsBuilt } from "./as-built.js";
