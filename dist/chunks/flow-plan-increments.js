export { addIncrements } from "./release.js";
