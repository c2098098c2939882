// Returns the finishing order as it is.
// findings: wrong-answer
type Graph = { vertexCount: number; arcs: { from: number; to: number }[] };

export function topologicalSort({ vertexCount, arcs }: Graph): number[] | null {
  const next = Array.from({ length: vertexCount }, (): number[] => []);
  for (const { from, to } of arcs) next[from].push(to);
  const state = next.map(() => "new");
  const finished: number[] = [];

  function visit(v: number): boolean {
    if (state[v] !== "new") return state[v] === "done";
    state[v] = "open";
    if (!next[v].every(visit)) return false;
    state[v] = "done";
    finished.push(v);
    return true;
  }

  return next.every((_, v) => visit(v)) ? finished : null;
}
