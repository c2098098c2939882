// Looks through all the arcs for each settled vertex.
// findings: cost
import { IndexMinPQ } from "../index-min-pq/index-min-pq.ts";
import type { Arc, Graph } from "../topological-sort/topological-sort.ts";

export function dijkstra(graph: Graph, source: number) {
  const distTo: number[] = Array(graph.vertexCount).fill(Infinity);
  const edgeTo: (Arc | null)[] = Array(graph.vertexCount).fill(null);
  distTo[source] = 0;
  const pq = new IndexMinPQ(graph.vertexCount);
  pq.insert(source, 0);
  while (!pq.isEmpty()) {
    const v = pq.delMin();
    for (const e of graph.arcs.filter(({ from }) => from === v)) {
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
