export { pathFrom, renamedSetting, settingsFromArguments, settingsFromFile, toolTable, without } from "./setuptools-scm.js";
