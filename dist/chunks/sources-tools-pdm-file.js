export { pdmFile } from "./file-tools.js";
