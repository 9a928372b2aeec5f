export { versionHookPaths } from "./version-hook.js";
