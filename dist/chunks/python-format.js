export { strFormat } from "./formats.js";
