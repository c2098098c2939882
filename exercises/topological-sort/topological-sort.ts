/** A one-way link from one vertex to another. */
export interface Arc {
  from: number;
  to: number;
  weight: number;
}

/** The vertices are numbered from 0 to `vertexCount - 1`. The arcs are in no particular order. */
export interface Graph {
  vertexCount: number;
  arcs: Arc[];
}

/**
 * Puts the vertices in an order in which every arc points forwards.
 *
 * @param graph At least one vertex. The weights do not matter here.
 * @returns Any such order, with each vertex once, or `null` if the graph has a cycle.
 * @example topologicalSort({ vertexCount: 2, arcs: [{ from: 1, to: 0, weight: 1 }] }) // [1, 0]
 */
export function topologicalSort(graph: Graph): number[] | null {
  // The task and its hints are in README.md, next to this file.
  throw new Error("Not implemented yet");
}
