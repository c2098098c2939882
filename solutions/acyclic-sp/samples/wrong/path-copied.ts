// Copies the path so far for each arc that it adds.
// findings: cost
import { topologicalSort, type Arc, type Graph } from "../topological-sort/topological-sort.ts";

type Paths = { distTo: number[]; edgeTo: (Arc | null)[] };

export function acyclicSP(graph: Graph, source: number): Paths {
  const adj: Arc[][] = Array.from({ length: graph.vertexCount }, () => []);
  for (const e of graph.arcs) adj[e.from].push(e);
  const distTo: number[] = Array(graph.vertexCount).fill(Infinity);
  const edgeTo: (Arc | null)[] = Array(graph.vertexCount).fill(null);
  distTo[source] = 0;
  for (const v of topologicalSort(graph)!) {
    for (const e of adj[v]) {
      if (distTo[v] + e.weight < distTo[e.to]) {
        distTo[e.to] = distTo[v] + e.weight;
        edgeTo[e.to] = e;
      }
    }
  }
  return { distTo, edgeTo };
}

export function pathTo(paths: Paths, target: number): Arc[] | null {
  if (paths.distTo[target] === Infinity) return null;
  const last = paths.edgeTo[target];
  return last ? [...pathTo(paths, last.from)!, last] : [];
}
