export { poetryDynamicVersioning } from "./poetry.ts";
export { tags, uvDynamicVersioning } from "./uv.ts";
