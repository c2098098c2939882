// A generator takes away sinks, and its loop walks an array that is still growing.
type Graph = { vertexCount: number; arcs: { from: number; to: number }[] };

function* sinksFirst({ vertexCount, arcs }: Graph): Generator<number> {
  const entering = Array.from({ length: vertexCount }, (): number[] => []);
  const leaving = entering.map(() => 0);
  for (const { from, to } of arcs) {
    entering[to].push(from);
    leaving[from]++;
  }
  const sinks = leaving.flatMap((count, v) => (count ? [] : [v]));
  for (const sink of sinks) {
    yield sink;
    sinks.push(...entering[sink].filter((v) => !--leaving[v]));
  }
}

export function topologicalSort(graph: Graph): number[] | null {
  const order = Array.from(sinksFirst(graph)).toReversed();
  console.log("order", order);
  return order.length === graph.vertexCount ? order : null;
}
