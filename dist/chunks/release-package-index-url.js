export { indexSecrets, parseIndexUrl, redactUrl } from "./url.js";
