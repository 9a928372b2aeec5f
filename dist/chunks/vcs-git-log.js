export { commitsSince } from "./release.js";
