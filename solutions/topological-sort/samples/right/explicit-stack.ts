// A depth-first search with its own stack, linked arcs and typed arrays.
type Graph = { vertexCount: number; arcs: { from: number; to: number }[] };

enum Colour {
  White,
  Grey,
  Black,
}

export function topologicalSort({ vertexCount, arcs }: Graph): Int32Array | null {
  const head = new Int32Array(vertexCount).fill(-1);
  const link = new Int32Array(arcs.length);
  for (let e = 0; e < arcs.length; e++) [link[e], head[arcs[e].from]] = [head[arcs[e].from], e];
  const colour = new Uint8Array(vertexCount);
  const order = new Int32Array(vertexCount);
  let free = vertexCount;
  for (let root = vertexCount - 1; root >= 0; root--) {
    const stack = colour[root] === Colour.White ? [root] : [];
    while (stack.length > 0) {
      const v = stack.at(-1)!;
      colour[v] = Colour.Grey;
      if (head[v] === -1) {
        colour[v] = Colour.Black;
        order[--free] = stack.pop()!;
        continue;
      }
      const w = arcs[head[v]].to;
      head[v] = link[head[v]];
      if (colour[w] === Colour.Grey) return null;
      if (colour[w] === Colour.White) stack.push(w);
    }
  }
  return order;
}
