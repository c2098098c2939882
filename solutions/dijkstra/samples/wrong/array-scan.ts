// Finds the nearest vertex by scanning, with no queue.
// findings: uses-table
import type { Arc, Graph } from "../topological-sort/topological-sort.ts";

export function dijkstra(graph: Graph, source: number) {
  const adj: Arc[][] = Array.from({ length: graph.vertexCount }, () => []);
  for (const e of graph.arcs) adj[e.from].push(e);
  const distTo: number[] = Array(graph.vertexCount).fill(Infinity);
  const edgeTo: (Arc | null)[] = Array(graph.vertexCount).fill(null);
  distTo[source] = 0;
  const done = adj.map(() => false);
  for (;;) {
    let v = -1;
    for (let u = 0; u < graph.vertexCount; u++) {
      if (!done[u] && distTo[u] < (distTo[v] ?? Infinity)) v = u;
    }
    if (v === -1) return { distTo, edgeTo };
    done[v] = true;
    for (const e of adj[v]) {
      if (distTo[v] + e.weight < distTo[e.to])
        [distTo[e.to], edgeTo[e.to]] = [distTo[v] + e.weight, e];
    }
  }
}
