export { checkTagName } from "./local-tag.js";
