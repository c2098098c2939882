// Queues the arcs instead of the vertices, so no key ever has to be lowered.
import { IndexMinPQ } from "../index-min-pq/index-min-pq.ts";
import type { Arc, Graph } from "../topological-sort/topological-sort.ts";

export function dijkstra({ vertexCount, arcs }: Graph, source: number) {
  const leaving = Array.from({ length: vertexCount }, (): number[] => []);
  for (const [id, { from }] of arcs.entries()) leaving[from].push(id);
  const distTo = new Float64Array(vertexCount).fill(Infinity);
  const edgeTo = new Array<Arc | null>(vertexCount).fill(null);
  const frontier = new IndexMinPQ(arcs.length + 1);

  const settle = (v: number, distance: number, arc: Arc | null) => {
    distTo[v] = distance;
    edgeTo[v] = arc;
    for (const id of leaving[v]) frontier.insert(id, distance + arcs[id].weight);
  };
  for (settle(source, 0, null); !frontier.isEmpty();) {
    const arc = arcs[frontier.delMin()];
    if (distTo[arc.to] === Infinity) settle(arc.to, distTo[arc.from] + arc.weight, arc);
  }
  return { distTo, edgeTo };
}
