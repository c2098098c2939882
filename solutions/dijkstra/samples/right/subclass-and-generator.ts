// Extends the queue, under another name, and iterates over it.
import { IndexMinPQ as Queue } from "../index-min-pq/index-min-pq.js";
import type { Arc, Graph } from "../topological-sort/topological-sort.ts";

class Frontier extends Queue {
  offer(index: number, key: number): void {
    this[this.contains(index) ? "decreaseKey" : "insert"](index, key);
  }

  *[Symbol.iterator](): Generator<number> {
    while (!this.isEmpty()) yield this.delMin();
  }
}

export function dijkstra(graph: Graph, source: number) {
  const adj: Arc[][] = Array.from({ length: graph.vertexCount }, () => []);
  for (const e of graph.arcs) adj[e.from].push(e);
  const distTo: number[] = Array(graph.vertexCount).fill(Infinity);
  const edgeTo: (Arc | null)[] = Array(graph.vertexCount).fill(null);
  distTo[source] = 0;
  const frontier = new Frontier(graph.vertexCount);
  frontier.offer(source, 0);
  for (const v of frontier) {
    adj[v].forEach((arc) => {
      if (distTo[arc.to] <= distTo[v] + arc.weight) return;
      edgeTo[arc.to] = arc;
      frontier.offer(arc.to, (distTo[arc.to] = distTo[v] + arc.weight));
    });
  }
  return { distTo, edgeTo };
}
