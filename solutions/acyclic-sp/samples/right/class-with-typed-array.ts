// Returns an instance of a class, with a Float64Array and copies of the arcs.
import { topologicalSort, type Arc, type Graph } from "../topological-sort/topological-sort.ts";

type Paths = { distTo: number[]; edgeTo: (Arc | null)[] };

class Tree {
  distTo: Float64Array;
  edgeTo: (Arc | null)[];

  constructor(
    size: number,
    readonly source: number,
  ) {
    this.distTo = new Float64Array(size).fill(Number.POSITIVE_INFINITY);
    this.edgeTo = Array.from(this.distTo, () => null);
    this.distTo[source] = 0;
  }

  relax({ from, to, weight }: Arc): void {
    if (this.distTo[to] <= this.distTo[from] + weight) return;
    this.distTo[to] = this.distTo[from] + weight;
    this.edgeTo[to] = { weight, to, from };
  }
}

export function acyclicSP(graph: Graph, source: number): Tree {
  const tree = new Tree(graph.vertexCount, source);
  const leaving: Record<number, Arc[]> = {};
  for (const arc of graph.arcs) (leaving[arc.from] ??= []).push(arc);
  topologicalSort(graph)
    ?.flatMap((v) => leaving[v] ?? [])
    .forEach(tree.relax, tree);
  return tree;
}

function* backwards({ edgeTo }: Paths, v: number): Generator<Arc> {
  for (let arc; (arc = edgeTo[v]); v = arc.from) yield { ...arc };
}

export const pathTo = (paths: Paths, target: number) =>
  isFinite(paths.distTo[target]) ? [...backwards(paths, target)].reverse() : null;
