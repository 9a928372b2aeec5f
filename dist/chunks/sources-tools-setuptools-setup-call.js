export { SetupCall } from "./setup-call.js";
