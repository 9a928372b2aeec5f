import { PyverError } from "./core.js";
// src/python/evaluator/host.ts
function unlessRefused(work) {
	try {
		return work();
	} catch (error) {
		if (error instanceof PyverError) return void 0;
		throw error;
	}
}
export { unlessRefused };
