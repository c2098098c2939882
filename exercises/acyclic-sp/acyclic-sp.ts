import { topologicalSort, type Arc, type Graph } from "../topological-sort/topological-sort.ts";

/** The shortest paths from one source. Both arrays have an entry for each vertex. */
export interface ShortestPaths {
  /** The cost of a shortest path: 0 for the source, and `Infinity` where there is no path. */
  distTo: number[];
  /** The last arc of that path: `null` for the source, and where there is no path. */
  edgeTo: (Arc | null)[];
}

/**
 * Finds a shortest path from `source` to every vertex that it can reach.
 *
 * @param graph Has no cycle. Weights may be negative.
 * @param source Any of its vertices.
 * @returns Any shortest-path tree, with its distances.
 * @example acyclicSP({ vertexCount: 2, arcs: [] }, 1).distTo // [Infinity, 0]
 */
export function acyclicSP(graph: Graph, source: number): ShortestPaths {
  // The task and its hints are in README.md, next to this file.
  throw new Error("Not implemented yet");
}

/**
 * Reads one path out of a shortest-path tree.
 *
 * @param paths A result such as `acyclicSP` gives.
 * @param target Any vertex.
 * @returns The arcs from the source to `target`, first to last, or `null` if there is no path.
 * @example pathTo({ distTo: [Infinity, 0], edgeTo: [null, null] }, 1) // []
 */
export function pathTo(paths: ShortestPaths, target: number): Arc[] | null {
  throw new Error("Not implemented yet");
}
