// Has no adjacency lists: it sorts the arcs in place, by the turn of the vertex that they leave.
import { topologicalSort, type Arc, type Graph } from "../topological-sort/topological-sort.ts";

type Paths = { distTo: number[]; edgeTo: (Arc | null)[] };

export function acyclicSP(graph: Graph, source: number): Paths {
  const distTo: number[] = Array(graph.vertexCount).fill(Infinity);
  const edgeTo: (Arc | null)[] = Array(graph.vertexCount).fill(null);
  distTo[source] = 0;
  const rank = new Map(topologicalSort(graph)!.map((v, position) => [v, position]));
  for (const e of graph.arcs.sort((a, b) => rank.get(a.from)! - rank.get(b.from)!)) {
    if (distTo[e.from] + e.weight >= distTo[e.to]) continue;
    distTo[e.to] = distTo[e.from] + e.weight;
    edgeTo[e.to] = e;
  }
  return { distTo, edgeTo };
}

export function pathTo(paths: Paths, target: number): Arc[] | null {
  if (paths.distTo[target] === Infinity) return null;
  const path: Arc[] = [];
  for (let e = paths.edgeTo[target]; e; e = paths.edgeTo[e.from]) path.push(e);
  return path.reverse();
}
