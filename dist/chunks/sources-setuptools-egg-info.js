export { withBuildTags } from "./egg-info.js";
