import {
  formatVersion,
  tryParseVersion
} from "./version-pep440.js";

// src/sources/setuptools-plugin.ts
async function readAsSetuptools(context) {
  context.explain("The project does not leave its version to the plugin, so setuptools' own rules give it.");
  return (await import("./sources-setuptools.js")).setuptools.read(context);
}
async function throughSetuptools(context, reading) {
  const [{ withBuildTags }, { setuptoolsName }] = await Promise.all([
    import("./sources-setuptools-egg-info.js"),
    import("./sources-setuptools-declared.js")
  ]);
  const name = await setuptoolsName(context);
  const parsed = tryParseVersion(reading.version);
  if (!parsed) return { ...reading, name };
  const normal = formatVersion(parsed);
  const tagged = await withBuildTags(context, normal);
  return { ...reading, name, version: tagged === normal ? reading.version : tagged };
}

export {
  readAsSetuptools,
  throughSetuptools
};
