import {
  decodeFailure
} from "./project-python-file.js";

// src/sources/setuptools/setup-py.ts
var BARE_SCRIPT = /^(?:from setuptools import setup|import setuptools) (?:if __name__ == ["']__main__["']: )?(?:setuptools\.)?setup\(\)$/;
function readSetupPy(project) {
  return project.files.tryRead(project.resolve("setup.py"));
}
async function readSetupCall(context) {
  const file = readSetupPy(context.project);
  if (!file || isBare(file)) return void 0;
  return new (await import("./sources-setuptools-setup-call.js")).SetupCall(context, file);
}
function isBare(file) {
  const words = file.text.replace(/#.*/g, "").trim().split(/\s+/);
  return BARE_SCRIPT.test(words.join(" ")) && !decodeFailure(file);
}

export {
  readSetupPy,
  readSetupCall
};
