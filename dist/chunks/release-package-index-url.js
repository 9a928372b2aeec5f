import {
  indexSecrets,
  parseIndexUrl,
  redactUrl
} from "./release-package-index-url-2.js";
import "./secrets.js";
import "./errors.js";
export {
  indexSecrets,
  parseIndexUrl,
  redactUrl
};
