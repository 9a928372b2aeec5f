export { setuptoolsName } from "./declared.js";
