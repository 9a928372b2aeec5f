export { handlerOf } from "./release.js";
