export { flitScm, hatchVcs, scikitBuildScm, setuptoolsScm } from "./setuptools-scm.js";
