export { fillTemplate, formatState } from "./format.js";
