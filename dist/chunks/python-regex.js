export { compileRegex } from "./patterns.js";
