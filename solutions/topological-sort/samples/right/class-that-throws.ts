// Visits predecessors first, in a class, and throws its way out of a cycle.
type Graph = { vertexCount: number; arcs: { from: number; to: number }[] };

class Cycle extends Error {}

class Sorter {
  readonly #before: Record<number, number[]> = {};
  readonly #open = new Set<number>();
  readonly done = new Set<number>();

  constructor(graph: Graph) {
    for (const arc of graph.arcs) (this.#before[arc.to] ??= []).push(arc.from);
  }

  place(v: number): void {
    if (this.done.has(v)) return;
    if (this.#open.has(v)) throw new Cycle();
    this.#open.add(v);
    this.#before[v]?.forEach((u) => this.place(u));
    this.done.add(v);
  }
}

export function topologicalSort(graph: Graph): number[] | null {
  const sorter = new Sorter(graph);
  try {
    for (let v = 0; v < graph.vertexCount; v++) sorter.place(v);
  } catch (error) {
    if (error instanceof Cycle) return null;
    throw error;
  }
  return [...sorter.done];
}
