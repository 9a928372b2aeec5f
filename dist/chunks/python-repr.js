export { repr } from "./formats.js";
