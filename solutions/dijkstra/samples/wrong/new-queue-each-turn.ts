// Fills a new queue with the waiting vertices on every turn.
// findings: cost
import { IndexMinPQ } from "../index-min-pq/index-min-pq.ts";
import type { Arc, Graph } from "../topological-sort/topological-sort.ts";

export function dijkstra(graph: Graph, source: number) {
  const adj: Arc[][] = Array.from({ length: graph.vertexCount }, () => []);
  for (const e of graph.arcs) adj[e.from].push(e);
  const distTo: number[] = Array(graph.vertexCount).fill(Infinity);
  const edgeTo: (Arc | null)[] = Array(graph.vertexCount).fill(null);
  distTo[source] = 0;
  const waiting = new Set([source]);
  while (waiting.size > 0) {
    const pq = new IndexMinPQ(graph.vertexCount);
    for (const w of waiting) pq.insert(w, distTo[w]);
    const v = pq.delMin();
    waiting.delete(v);
    for (const e of adj[v]) {
      if (distTo[v] + e.weight >= distTo[e.to]) continue;
      [distTo[e.to], edgeTo[e.to]] = [distTo[v] + e.weight, e];
      waiting.add(e.to);
    }
  }
  return { distTo, edgeTo };
}
