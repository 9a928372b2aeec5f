import { Native, hashOf, isConstant, known, listOf, lookUp, plainData, textOf, underlying } from "./model.js";
import { CheckoutHost, Program, isCallable } from "./checkout-host.js";
import { UndefinedVariableError } from "./setuptools-literal.js";
// src/sources/shared/python/module.ts
function evaluateInModule(context, file, question) {
	const { expression = "__version__", asAttr, moduleName, searchPaths, modules } = question;
	const host = new CheckoutHost(context);
	const program = new Program(host, host.source(file.path), {
		moduleName,
		searchPaths,
		modules
	});
	const asked = question.origin ?? { file: file.name };
	const { value: answer, failure } = program.ask(`\`${expression}\``, asked, (machine, scope) => {
		const origin = originOf(scope, expression, file) ?? asked;
		machine.control.origin = origin;
		const value = machine.evaluateText(expression, scope);
		return {
			origin,
			value: asAttr ? attrText(machine, value) : plainData(machine, underlying(value))
		};
	});
	return {
		...answer,
		buildFailure: host.decodeFailure ?? failure,
		locate: () => host.locate(answer.value, (changed) => evaluateInModule(changed, file, question).value)
	};
}
function originOf({ globals }, expression, file) {
	if (!/^\w+$/.test(expression)) return void 0;
	if (lookUp(globals, expression) === void 0 && lookUp(globals, "__getattr__") === void 0) throw new UndefinedVariableError(expression, file);
	return globals.entries.get(hashOf(expression))?.origin;
}
function attrText(machine, attribute) {
	const value = isCallable(known(attribute)) ? machine.callWith(attribute) : attribute;
	const plain = underlying(value);
	if (typeof plain === "string") return plain;
	return ((plain instanceof Native ? plain.behaviour.iterate ?? plain.behaviour.iterator : !isConstant(plain)) ? listOf(machine, value) : [value]).map((part) => textOf(machine, part)).join(".");
}
export { evaluateInModule };
