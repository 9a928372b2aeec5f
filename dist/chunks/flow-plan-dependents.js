import { pinMover } from "./pins.js";
// src/flow/plan/dependents.ts
function dependentsOf(members) {
	const movedPins = pinMover(members);
	return members.filter(({ project, to }) => to === void 0 && movedPins(project).some((pin) => pin.isPublished)).map(({ project }) => project);
}
export { dependentsOf };
