// Keeps the queue up to date, but scans for the vertex instead of taking the one it returns.
// findings: uses-table
import { IndexMinPQ } from "../index-min-pq/index-min-pq.ts";
import type { Arc, Graph } from "../topological-sort/topological-sort.ts";

export function dijkstra(graph: Graph, source: number) {
  const adj: Arc[][] = Array.from({ length: graph.vertexCount }, () => []);
  for (const e of graph.arcs) adj[e.from].push(e);
  const distTo: number[] = Array(graph.vertexCount).fill(Infinity);
  const edgeTo: (Arc | null)[] = Array(graph.vertexCount).fill(null);
  distTo[source] = 0;
  const pq = new IndexMinPQ(graph.vertexCount);
  pq.insert(source, 0);
  const done = adj.map(() => false);
  while (!pq.isEmpty()) {
    pq.delMin();
    let v = -1;
    for (let u = 0; u < graph.vertexCount; u++) {
      if (!done[u] && distTo[u] < (distTo[v] ?? Infinity)) v = u;
    }
    done[v] = true;
    for (const e of adj[v]) {
      const d = distTo[v] + e.weight;
      if (d < distTo[e.to]) {
        distTo[e.to] = d;
        edgeTo[e.to] = e;
        if (pq.contains(e.to)) pq.decreaseKey(e.to, d);
        else pq.insert(e.to, d);
      }
    }
  }
  return { distTo, edgeTo };
}
