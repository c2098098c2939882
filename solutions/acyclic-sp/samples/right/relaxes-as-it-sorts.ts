// Relaxes each arc inside Kahn's algorithm, and fills the path from its end.
import type { Arc, Graph } from "../topological-sort/topological-sort.ts";

type Paths = { distTo: number[]; edgeTo: (Arc | null)[] };

export function acyclicSP(graph: Graph, source: number): Paths {
  const adj: Arc[][] = Array.from({ length: graph.vertexCount }, () => []);
  for (const e of graph.arcs) adj[e.from].push(e);
  const distTo: number[] = Array(graph.vertexCount).fill(Infinity);
  const edgeTo: (Arc | null)[] = Array(graph.vertexCount).fill(null);
  distTo[source] = 0;
  const pending = adj.map(() => 0);
  for (const { to } of graph.arcs) pending[to]++;
  const queue = [...pending.keys()].filter((v) => !pending[v]);
  do {
    for (const e of adj[queue.shift()!]) {
      const offer = distTo[e.from] + e.weight;
      if (offer < distTo[e.to]) [distTo[e.to], edgeTo[e.to]] = [offer, e];
      if (--pending[e.to] === 0) queue.push(e.to);
    }
  } while (queue.length > 0);
  return { edgeTo, distTo };
}

export function pathTo({ distTo, edgeTo }: Paths, target: number): Arc[] | null {
  if (!(distTo[target] < Infinity)) return null;
  let length = 0;
  for (let v = target; edgeTo[v] !== null; v = edgeTo[v]!.from) length++;
  const path = new Array<Arc>(length);
  for (let v = target; length > 0; v = path[length].from) path[--length] = edgeTo[v]!;
  return path;
}
