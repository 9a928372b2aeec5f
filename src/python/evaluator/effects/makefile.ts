const RULE = /^([^\s:=#][^:=#\n]{0,500}):(?!=)(.*)((?:\n\t.*){0,200})/gm;

/** The targets that `make` comes to for its goals, each with its recipe. With no goal it makes the first target. */
export function recipesFor(makefile: string, goals: readonly string[]): string[] {
  const rules = [...makefile.replace(/\\\r?\n/g, " ").matchAll(RULE)].map(
    ([, targets = "", needs = "", recipe = ""]) => ({
      targets: targets.trim().split(/\s+/),
      needs: needs.trim().split(/\s+/),
      recipe,
    }),
  );
  const first = rules.flatMap(({ targets }) => targets).filter((target) => !target.startsWith("."));
  const wanted = new Set(goals.length > 0 ? goals : first.slice(0, 1));
  const recipes: string[] = [];
  for (const goal of wanted) {
    for (const { needs, recipe } of rules.filter(({ targets }) => targets.includes(goal))) {
      recipes.push(`${goal}${recipe}`);
      for (const need of needs) wanted.add(need);
    }
  }
  return recipes;
}
