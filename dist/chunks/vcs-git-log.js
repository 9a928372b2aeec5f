export { commitsSince } from "./log.js";
