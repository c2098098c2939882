// Searches the counts for the next ready vertex.
// findings: cost
type Graph = { vertexCount: number; arcs: { from: number; to: number }[] };

export function topologicalSort(graph: Graph): number[] | null {
  const next: number[][] = Array.from({ length: graph.vertexCount }, () => []);
  const count: number[] = Array(graph.vertexCount).fill(0);
  graph.arcs.forEach((arc) => {
    next[arc.from].push(arc.to);
    count[arc.to] += 1;
  });
  const order: number[] = [];
  for (let v = count.indexOf(0); v !== -1; v = count.indexOf(0)) {
    order.push(v);
    count[v] = -1;
    for (const w of next[v]) count[w]--;
  }
  return order.length < graph.vertexCount ? null : order;
}
