export { readDespiteBuild } from "./tag-tools.js";
