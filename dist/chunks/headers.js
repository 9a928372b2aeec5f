// src/release/http/headers.ts
function retryAfterMs(headers) {
	const value = headers["retry-after"] ?? "";
	const waitMs = /^\d+$/.test(value) ? Number(value) * 1e3 : Date.parse(value) - serverTime(headers);
	return Number.isNaN(waitMs) ? void 0 : waitMs;
}
function serverTime(headers) {
	return Date.parse(headers.date ?? "") || Date.now();
}
export { retryAfterMs, serverTime };
