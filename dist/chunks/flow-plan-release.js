export { planRelease } from "./release.js";
