export { repr } from "./tag-tools.js";
