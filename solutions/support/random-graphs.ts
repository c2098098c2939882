import { seededRandom, type Random } from "boyer-moore-course/suite";
import { upTo } from "../../exercises/support/graphs.ts";
import type { Arc, Graph } from "../../exercises/topological-sort/.stub.ts";

interface Recipe {
  count: number;
  vertexCount: number;
  arcCount: number;
  weights?: [min: number, max: number];
  seed: number;
}

export function shuffled<Item>(items: Item[], random: Random): Item[] {
  const left = [...items];
  return items.map(() => left.splice(random.integer(0, left.length - 1), 1)[0]);
}

/** Any arc may turn up: from a vertex to itself, or beside another with the same ends. */
export function randomGraphs({
  count,
  vertexCount,
  arcCount,
  weights = [1, 1],
  seed,
}: Recipe): Graph[] {
  const random = seededRandom(seed);
  const vertex = () => random.integer(0, vertexCount - 1);
  const arc = () => ({ from: vertex(), to: vertex(), weight: random.integer(...weights) });
  return upTo(count).map(() => ({ vertexCount, arcs: upTo(arcCount).map(arc) }));
}

/** Renumbers all vertices but 0 and reorders the arcs, so that neither gives the order away. */
function disguised({ vertexCount, arcs }: Graph, random: Random): Graph {
  const names = [0, ...shuffled(upTo(vertexCount).slice(1), random)];
  const renamed = arcs.map((arc) => ({ ...arc, from: names[arc.from], to: names[arc.to] }));
  return { vertexCount, arcs: shuffled(renamed, random) };
}

/** No arc enters vertex 0, which makes it a good source. */
export function randomDags(recipe: Recipe): Graph[] {
  const random = seededRandom(recipe.seed);
  const upwards = ({ from, to, weight }: Arc) => ({
    from: Math.min(from, to),
    to: Math.max(from, to),
    weight,
  });
  return randomGraphs(recipe).map(({ vertexCount, arcs }) =>
    disguised(
      { vertexCount, arcs: arcs.filter(({ from, to }) => from !== to).map(upwards) },
      random,
    ),
  );
}

/** One path from vertex 0 through all the others: more of them than eight bits can number. */
export function longPath(weight: number): Graph {
  const arcs = upTo(269).map((from) => ({ from, to: from + 1, weight }));
  return disguised({ vertexCount: arcs.length + 1, arcs }, seededRandom(1));
}
