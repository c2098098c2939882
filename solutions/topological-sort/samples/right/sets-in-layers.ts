// Peels off whole layers, with a Set of predecessors for each vertex.
type Graph = { vertexCount: number; arcs: { from: number; to: number }[] };

export const topologicalSort = (graph: Graph): number[] | null => {
  const vertices = [...Array(graph.vertexCount).keys()];
  const before = new Map(vertices.map((v) => [v, new Set<number>()]));
  const after = new Map(vertices.map((v) => [v, new Set<number>()]));
  for (const { from, to } of graph.arcs) {
    before.get(to)!.add(from);
    after.get(from)!.add(to);
  }
  const layers: number[][] = [];
  let layer = vertices.filter((v) => before.get(v)!.size === 0);
  while (layer.length > 0) {
    layers.push(layer);
    layer = layer.flatMap((v) =>
      [...after.get(v)!].filter((w) => before.get(w)!.delete(v) && before.get(w)!.size === 0),
    );
  }
  const order = layers.flat();
  return order.length === vertices.length ? order : null;
};
