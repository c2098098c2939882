// Recurses once for each settled vertex, keeps its results in a Map, and imports a namespace.
import * as queues from "../index-min-pq/index-min-pq";
import type { Arc, Graph } from "../topological-sort/topological-sort.ts";

export const dijkstra = ({ vertexCount, arcs }: Graph, source: number) => {
  const leaving = new Map<number, Set<Arc>>();
  for (const arc of arcs) leaving.set(arc.from, (leaving.get(arc.from) ?? new Set<Arc>()).add(arc));
  const best = new Map<number, { cost: number; via: Arc | null }>([
    [source, { cost: 0, via: null }],
  ]);
  const queue = new queues.IndexMinPQ(vertexCount);

  const settle = (v: number): void => {
    for (const via of leaving.get(v) ?? []) {
      const cost = best.get(v)!.cost + via.weight;
      const known = best.get(via.to);
      if (known && known.cost <= cost) continue;
      best.set(via.to, { cost, via });
      if (known) queue.decreaseKey(via.to, cost);
      else queue.insert(via.to, cost);
    }
    if (!queue.isEmpty()) settle(queue.delMin());
  };
  settle(source);

  const entries = Array.from({ length: vertexCount }, (_, v) => best.get(v));
  return {
    distTo: entries.map((entry) => entry?.cost ?? Infinity),
    edgeTo: entries.map((entry) => entry?.via ?? null),
  };
};
