// Seeded sequences of what can happen to a repository, with the rules of rules.ts checked after every run.
// PYVER_SEQUENCES=1-1000 chooses other seeds.
import { test, vi } from "vitest";
import { Random } from "../differential/random.ts";
import { Sequence } from "./sequence.ts";
import { SETUPS } from "./setups.ts";

vi.mock("node:timers/promises", () => ({ setTimeout: async () => {} }));

const [first, last = first] = (process.env.PYVER_SEQUENCES ?? "1-35").split("-").map(Number);
const names = Object.keys(SETUPS);
const seeds = Array.from({ length: last - first + 1 }, (_, index) => first + index);

test.each(seeds.map((seed) => [seed, names[seed % names.length]]))("sequence %i: %s", async (seed, name) => {
  const random = new Random(seed);
  // The real backend is slow, so it builds the releases of every tenth sequence.
  const sequence = await Sequence.start(random, ...SETUPS[name](random), seed % 10 === 0);
  try {
    for (let step = 0; step <= seed % 3; step++) await sequence.step();
    await sequence.finish();
  } catch (error) {
    error.message += `\n\n${sequence.story.join("\n")}`;
    throw error;
  }
});
