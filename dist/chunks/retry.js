import { setTimeout } from "node:timers/promises";
import { RemoteError } from "./core.js";
// src/retry.ts
const BACKOFF_MS = [
	500,
	1e3,
	2e3
];
const MAX_TOTAL_WAIT_MS = 18e4;
var TransientError = class extends RemoteError {
	waitMs;
	constructor(message, remedy, waitMs) {
		super(message, remedy);
		this.waitMs = waitMs;
	}
};
async function retrying(work) {
	let waitedMs = 0;
	for (const backoffMs of BACKOFF_MS) try {
		return await work();
	} catch (error) {
		if (!(error instanceof TransientError)) throw error;
		const waitMs = Math.max(backoffMs, error.waitMs ?? 0);
		waitedMs += waitMs;
		if (waitedMs > MAX_TOTAL_WAIT_MS) throw error;
		await setTimeout(waitMs);
	}
	return work();
}
export { TransientError, retrying };
