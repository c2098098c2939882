// Relaxes every arc until nothing changes.
// findings: cost
import type { Arc, Graph } from "../topological-sort/topological-sort.ts";

type Paths = { distTo: number[]; edgeTo: (Arc | null)[] };

export function acyclicSP(graph: Graph, source: number): Paths {
  const distTo: number[] = Array(graph.vertexCount).fill(Infinity);
  const edgeTo: (Arc | null)[] = Array(graph.vertexCount).fill(null);
  distTo[source] = 0;
  for (let changed = true; changed;) {
    changed = false;
    for (const e of graph.arcs) {
      if (distTo[e.from] + e.weight >= distTo[e.to]) continue;
      distTo[e.to] = distTo[e.from] + e.weight;
      edgeTo[e.to] = e;
      changed = true;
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
