export { strFormat } from "./tag-tools.js";
