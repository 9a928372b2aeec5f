// src/release/distributions/lfs.ts
const POINTER = /^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\noid sha256:[\da-f]{64}\r?\nsize \d+\r?\n$/;
function hasPointerSize(bytes) {
	return bytes >= 126 && bytes <= 144;
}
function isLfsPointer(content) {
	return POINTER.test(content.toString("latin1"));
}
export { hasPointerSize, isLfsPointer };
