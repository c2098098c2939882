// Needs no order: each vertex asks its predecessors, and remembers the answer.
import type { Arc, Graph } from "../topological-sort/topological-sort.ts";

type Paths = { distTo: number[]; edgeTo: (Arc | null)[] };

export function acyclicSP({ vertexCount, arcs }: Graph, source: number): Paths {
  const entering = Array.from({ length: vertexCount }, (): Arc[] => []);
  arcs.forEach((arc) => entering[arc.to].push(arc));
  const edgeTo = entering.map((): Arc | null => null);
  const known = new Map([[source, 0]]);

  function distance(v: number): number {
    if (!known.has(v)) {
      const costs = entering[v].map((arc) => distance(arc.from) + arc.weight);
      const best = Math.min(...costs);
      if (best < Infinity) edgeTo[v] = entering[v][costs.indexOf(best)];
      known.set(v, best);
    }
    return known.get(v)!;
  }
  return { distTo: entering.map((_, v) => distance(v)), edgeTo };
}

export function pathTo(paths: Paths, target: number): Arc[] | null {
  const last = paths.edgeTo[target];
  if (!last) return paths.distTo[target] === 0 ? [] : null;
  const path = pathTo(paths, last.from)!;
  path.push(last);
  return path;
}
