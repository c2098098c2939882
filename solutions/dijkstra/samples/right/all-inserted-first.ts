// Inserts every vertex at the start, most of them with the key Infinity.
import { IndexMinPQ } from "../index-min-pq/index-min-pq.ts";
import type { Arc, Graph } from "../topological-sort/topological-sort.ts";

export function dijkstra(graph: Graph, source: number) {
  const adj: Arc[][] = Array.from({ length: graph.vertexCount }, () => []);
  for (const e of graph.arcs) adj[e.from].push(e);
  const distTo: number[] = Array(graph.vertexCount).fill(Infinity);
  const edgeTo: (Arc | null)[] = Array(graph.vertexCount).fill(null);
  distTo[source] = 0;
  const queue = new IndexMinPQ(graph.vertexCount);
  distTo.forEach((distance, v) => queue.insert(v, distance));
  for (let turn = 0; turn < graph.vertexCount; turn++) {
    const v = queue.delMin();
    if (distTo[v] === Infinity) break;
    for (const e of adj[v].filter(({ to }) => queue.contains(to))) {
      if (distTo[v] + e.weight >= distTo[e.to]) continue;
      edgeTo[e.to] = e;
      queue.decreaseKey(e.to, (distTo[e.to] = distTo[v] + e.weight));
    }
  }
  return { distTo, edgeTo };
}
