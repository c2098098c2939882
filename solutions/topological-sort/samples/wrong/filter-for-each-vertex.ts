// Looks through all the arcs for each vertex.
// findings: cost
type Graph = { vertexCount: number; arcs: { from: number; to: number }[] };

export function topologicalSort(graph: Graph): number[] | null {
  const count: number[] = Array(graph.vertexCount).fill(0);
  graph.arcs.forEach((arc) => {
    count[arc.to] += 1;
  });
  const queue: number[] = [];
  for (let v = 0; v < graph.vertexCount; v++) if (count[v] === 0) queue.push(v);
  const order: number[] = [];
  while (queue.length) {
    const v = queue.shift()!;
    order.push(v);
    for (const w of graph.arcs.filter((arc) => arc.from === v).map((arc) => arc.to))
      if (--count[w] === 0) queue.push(w);
  }
  return order.length < graph.vertexCount ? null : order;
}
