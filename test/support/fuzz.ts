// Property tests are seeded and quick. For a long search: PYVER_FUZZ_SCALE=50 PYVER_FUZZ_SEED=anything npm test
const SCALE = Number(process.env.PYVER_FUZZ_SCALE ?? 1);

export const IS_LONG_SEARCH = SCALE > 1;

export const scaled = (count) => Math.ceil(count * SCALE);

export const seedOr = (usual) => process.env.PYVER_FUZZ_SEED ?? usual;
