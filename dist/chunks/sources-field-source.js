import {
  unlikePlainUtf8
} from "./project-text.js";

// src/sources/field-source.ts
function fieldSource(find) {
  return {
    async read(context) {
      const { field, ...rest } = await find(context);
      return { version: field.version, origin: field.origin, from: field.origin.file, ...rest };
    },
    async write(context, version) {
      return [(await find(context)).field.edit(version, context.now)];
    }
  };
}
function encodingFailure(file, tool) {
  const flaw = unlikePlainUtf8(file);
  if (flaw === void 0) return void 0;
  return {
    file: file.name,
    message: `The file ${flaw}, so ${tool} will not be able to read the version.`,
    remedy: "Save it as UTF-8 without a byte-order mark."
  };
}

export {
  fieldSource,
  encodingFailure
};
