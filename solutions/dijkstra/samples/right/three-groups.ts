// Keeps the lesson's three groups, never calls contains, and lets a later tie win.
import { IndexMinPQ } from "../index-min-pq/index-min-pq.ts";
import type { Arc, Graph } from "../topological-sort/topological-sort.ts";

export function dijkstra(graph: Graph, source: number) {
  const adj: Arc[][] = Array.from({ length: graph.vertexCount }, () => []);
  for (const e of graph.arcs) adj[e.from].push(e);
  const distTo: number[] = Array(graph.vertexCount).fill(Infinity);
  const edgeTo: (Arc | null)[] = Array(graph.vertexCount).fill(null);
  distTo[source] = 0;
  const group = adj.map((): "unseen" | "waiting" | "settled" => "unseen");
  const waiting = new IndexMinPQ(graph.vertexCount);
  waiting.insert(source, 0);
  do {
    const v = waiting.delMin();
    if (group[v] === "settled") throw new Error(`${v} came out of the queue twice`);
    group[v] = "settled";
    for (const arc of adj[v]) {
      const [w, offer] = [arc.to, distTo[v] + arc.weight];
      if (group[w] === "settled" || offer > distTo[w]) continue;
      if (group[w] === "unseen") waiting.insert(w, offer);
      else if (offer < distTo[w]) waiting.decreaseKey(w, offer);
      [group[w], distTo[w], edgeTo[w]] = ["waiting", offer, arc];
    }
  } while (!waiting.isEmpty());
  return { distTo, edgeTo };
}
