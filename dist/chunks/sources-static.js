export { staticVersion } from "./core.js";
