export { staleCrateLocks } from "./crate.js";
