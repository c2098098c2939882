import type { ShortestPaths } from "../acyclic-sp/acyclic-sp.ts";
import { IndexMinPQ } from "../index-min-pq/index-min-pq.ts";
import type { Arc, Graph } from "../topological-sort/topological-sort.ts";

/**
 * Finds a shortest path from `source` to every vertex that it can reach, nearest vertex first.
 *
 * @param graph May have cycles. Every weight is 0 or more.
 * @param source Any of its vertices.
 * @returns Any shortest-path tree, with its distances.
 * @example dijkstra({ vertexCount: 2, arcs: [{ from: 0, to: 1, weight: 7 }] }, 0).distTo // [0, 7]
 */
export function dijkstra(graph: Graph, source: number): ShortestPaths {
  // The task and its hints are in README.md, next to this file.
  throw new Error("Not implemented yet");
}
