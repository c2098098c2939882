// Keeps a stack of the vertices that have improved.
// findings: cost
import type { Arc, Graph } from "../topological-sort/topological-sort.ts";

type Paths = { distTo: number[]; edgeTo: (Arc | null)[] };

export function acyclicSP(graph: Graph, source: number): Paths {
  const adj: Arc[][] = Array.from({ length: graph.vertexCount }, () => []);
  for (const e of graph.arcs) adj[e.from].push(e);
  const distTo: number[] = Array(graph.vertexCount).fill(Infinity);
  const edgeTo: (Arc | null)[] = Array(graph.vertexCount).fill(null);
  distTo[source] = 0;
  const st = [source];
  const on: boolean[] = [];
  while (st.length) {
    const v = st.pop()!;
    on[v] = false;
    for (const e of adj[v]) {
      if (distTo[v] + e.weight < distTo[e.to]) {
        distTo[e.to] = distTo[v] + e.weight;
        edgeTo[e.to] = e;
        if (!on[e.to]) st.push(e.to);
        on[e.to] = true;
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
