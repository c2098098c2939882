// Takes the nearest vertex, and lets one that improves wait again.
// findings: cost
import { IndexMinPQ } from "../index-min-pq/index-min-pq.ts";
import type { Arc, Graph } from "../topological-sort/topological-sort.ts";

type Paths = { distTo: number[]; edgeTo: (Arc | null)[] };

export function acyclicSP(graph: Graph, source: number) {
  const adj: Arc[][] = Array.from({ length: graph.vertexCount }, () => []);
  for (const e of graph.arcs) adj[e.from].push(e);
  const distTo: number[] = Array(graph.vertexCount).fill(Infinity);
  const edgeTo: (Arc | null)[] = Array(graph.vertexCount).fill(null);
  distTo[source] = 0;
  const pq = new IndexMinPQ(graph.vertexCount);
  pq.insert(source, 0);
  while (!pq.isEmpty()) {
    const v = pq.delMin();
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

export function pathTo(paths: Paths, target: number): Arc[] | null {
  if (paths.distTo[target] === Infinity) return null;
  const path: Arc[] = [];
  for (let e = paths.edgeTo[target]; e; e = paths.edgeTo[e.from]) path.push(e);
  return path.reverse();
}
