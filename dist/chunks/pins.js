import { admits, isLockedFromIndex, movedTo, normalizeName, pinsIn, tryParseVersion } from "./core.js";
// src/release/follow/pins.ts
const HASHED_LOCKS = ["poetry.lock", "pdm.lock"];
function pinMover(raises) {
	const byName = new Map(raises.map((raise) => [normalizeName(raise.name ?? ""), raise]));
	return (holder) => pinsIn(holder.document).flatMap((pin) => {
		const cause = byName.get(pin.name);
		const text = cause && movedSpecifier(pin, cause);
		if (!cause || text === void 0 || wouldSpoilLock(holder, pin)) return [];
		const span = pin.span();
		return span ? {
			...span,
			text,
			isPublished: pin.isPublished,
			cause
		} : [];
	});
}
function movedSpecifier({ specifier }, raise) {
	const [from, to] = [tryParseVersion(raise.from ?? ""), tryParseVersion(raise.to ?? "")];
	if (!to || admits(specifier, to)) return void 0;
	return from !== void 0 && from.dev === void 0 && from.local === void 0 && !admits(specifier, from) ? void 0 : movedTo(specifier, to);
}
function wouldSpoilLock(holder, { name }) {
	return HASHED_LOCKS.some((lock) => holder.files.isFile(holder.resolve(lock))) || isLockedFromIndex(holder, name);
}
export { pinMover };
