import type { Answer } from "../../checks/facts.ts";
import type { Session } from "../session.ts";
import type { Inspected, Inspection } from "./inspection.ts";

/** Asks the project's own backend where `run-backend` says to. */
export async function consultBackend(session: Session, { loaded, inspection }: Inspected): Promise<Inspection> {
  const { project, chosen, own } = loaded;
  const { source, build } = inspection;
  const mode = session.options.runBackend ?? "never";
  // The backend knows nothing of our settings, so it cannot stand in for a source that they changed.
  const standsIn = mode !== "never" && chosen === own && source.error?.code === "needs-python";
  const expected = (build.reading ?? source.reading)?.version;
  if (!standsIn && (mode !== "verify" || expected === undefined)) return inspection;

  const explanation = [...inspection.explanation, ...(standsIn && source.error ? [source.error.message] : [])];
  const { askBackend } = await import("../../backend/index.ts");
  const { version, name, output } = await askBackend({
    project,
    repositories: session.repositories,
    env: session.projectEnv,
    explain: (sentence) => explanation.push(sentence),
  });
  const asked = { ...inspection, name: inspection.name ?? name, explanation, backendOutput: output };
  if (expected !== undefined) return { ...asked, backend: { version, expected } };
  const origin = project.buildSystem.table.origin("build-backend");
  const answer: Answer = {
    tool: "backend",
    rules: source.rules,
    reading: { version, name, origin, from: "the project's build backend" },
  };
  return { ...asked, source: answer, build: answer, isFromBuild: true };
}
