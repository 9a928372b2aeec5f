export { applyEdits, changedEdits } from "./write.js";
