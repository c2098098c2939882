import { topologicalSort, type Arc, type Graph } from "../topological-sort/topological-sort.ts";

/** The shortest paths from one source. Both arrays have an entry for each vertex. */
export interface ShortestPaths {
  /** The cost of a shortest path: 0 for the source, and `Infinity` where there is no path. */
  distTo: number[];
  /** The last arc of that path: `null` for the source, and where there is no path. */
  edgeTo: (Arc | null)[];
}

/** Shortest paths in a DAG, whose weights may be negative. O(V + E). */
export function acyclicSP(graph: Graph, source: number): ShortestPaths {
  const leaving = Array.from({ length: graph.vertexCount }, (): Arc[] => []);
  for (const arc of graph.arcs) leaving[arc.from].push(arc);

  const distTo = leaving.map(() => Infinity);
  const edgeTo = leaving.map((): Arc | null => null);
  distTo[source] = 0;

  // By a vertex's turn every arc into it has been relaxed, so its distance is final.
  for (const vertex of topologicalSort(graph)!) {
    for (const arc of leaving[vertex]) {
      const distance = distTo[vertex] + arc.weight;
      if (distance < distTo[arc.to]) {
        distTo[arc.to] = distance;
        edgeTo[arc.to] = arc;
      }
    }
  }
  return { distTo, edgeTo };
}

/** The arcs from the source to `target`, first to last, or `null` if there is no path. */
export function pathTo({ distTo, edgeTo }: ShortestPaths, target: number): Arc[] | null {
  if (distTo[target] === Infinity) return null;
  const backwards: Arc[] = [];
  for (let arc = edgeTo[target]; arc !== null; arc = edgeTo[arc.from]) backwards.push(arc);
  return backwards.toReversed();
}
