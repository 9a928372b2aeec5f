export { poetryDynamicVersioning, tags, uvDynamicVersioning } from "./dunamai.js";
